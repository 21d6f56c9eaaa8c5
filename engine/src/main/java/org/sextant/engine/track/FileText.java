package org.sextant.engine.track;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sextant.engine.table.SavedText;

/** A file's text as {@link SavedText} decodes it, but in pieces and anew each time, so that it need not be held. */
final class FileText {
    /** The characters in a piece. */
    static final int PIECE = 100_000;

    private final Supplier<InputStream> content;
    private final Charset charset;

    /** The first piece. */
    final String opening;

    /** The streams are never closed, so they must hold nothing of their own. */
    FileText(Supplier<InputStream> content) throws IOException {
        this.content = content;
        charset = SavedText.charset(content.get());
        opening = pieces().findFirst().orElse("");
    }

    Stream<String> pieces() {
        Reader reader = new InputStreamReader(content.get(), charset);
        return Stream.iterate(piece(reader), piece -> !piece.isEmpty(), last -> piece(reader))
                .map(SavedText::tidy);
    }

    Stream<String> lines() {
        return new BufferedReader(reader(pieces())).lines();
    }

    String whole() {
        return String.join("", pieces().toList());
    }

    boolean contains(String word) {
        String seen = "";
        for (Iterator<String> pieces = pieces().iterator(); pieces.hasNext() && !seen.contains(word); ) {
            seen = seen.substring(Math.max(0, seen.length() - word.length())) + pieces.next();
        }
        return seen.contains(word);
    }

    /** The first line that holds the character, counted from 1, or 0 if none does. */
    int lineOf(char sought) {
        int line = 1;
        for (String piece : (Iterable<String>) pieces()::iterator) {
            for (int index = 0; index < piece.length(); index++) {
                if (piece.charAt(index) == sought) {
                    return line;
                }
                line += piece.charAt(index) == '\n' ? 1 : 0;
            }
        }
        return 0;
    }

    /** Reads one piece after another. */
    static Reader reader(Stream<String> pieces) {
        Iterator<String> rest = pieces.iterator();
        return new Reader() {
            private String piece = "";
            private int at;

            @Override
            public int read(char[] into, int offset, int length) {
                while (at == piece.length()) {
                    if (!rest.hasNext()) {
                        return -1;
                    }
                    piece = rest.next();
                    at = 0;
                }
                int count = Math.min(length, piece.length() - at);
                piece.getChars(at, at + count, into, offset);
                at += count;
                return count;
            }

            @Override
            public void close() {
                pieces.close();
            }
        };
    }

    /** A piece never ends inside a line's ending, which may be two or three characters. */
    private static String piece(Reader reader) {
        try {
            CharBuffer chars = CharBuffer.allocate(PIECE);
            for (int count = 0; count >= 0 && chars.hasRemaining(); ) {
                count = reader.read(chars);
            }
            var piece = new StringBuilder().append(chars.array(), 0, chars.position());
            for (int next;
                    !piece.isEmpty() && piece.charAt(piece.length() - 1) == '\r' && (next = reader.read()) >= 0; ) {
                piece.append((char) next);
            }
            return piece.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
