package org.sextant.engine.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes a text file, whatever saved it. */
public final class SavedText {
    private static final Charset CODE_PAGE = Charset.forName("windows-1252");

    private SavedText() {}

    /** UTF-16 and UTF-8 are told from the bytes. Anything else is taken as Windows-1252. */
    public static String decode(byte[] bytes) {
        return tidy(new String(bytes, charset(bytes)));
    }

    /** The encoding that {@link #decode} would take, for a file too large to hold. It reads the stream to its end. */
    public static Charset charset(InputStream file) throws IOException {
        byte[] start = file.readNBytes(2);
        Charset charset = StandardCharsets.UTF_8;
        if (start.length > 1 && (start[0] == (byte) 0xFF || start[1] == 0)) {
            charset = StandardCharsets.UTF_16LE;
        } else if (start.length > 1 && (start[0] == (byte) 0xFE || start[0] == 0)) {
            charset = StandardCharsets.UTF_16BE;
        }
        try {
            new InputStreamReader(new SequenceInputStream(new ByteArrayInputStream(start), file), charset.newDecoder())
                    .transferTo(Writer.nullWriter());
            return charset;
        } catch (CharacterCodingException e) {
            return CODE_PAGE;
        }
    }

    /** Drops the marks that some programs leave in a text, and ends each line with a line feed. */
    public static String tidy(String text) {
        String unmarked = text.replace("\uFEFF", "").replace("\u001A", "").replace('\u00A0', ' ');
        return unmarked.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    static boolean isInCodePage(byte[] bytes) {
        return charset(bytes).equals(CODE_PAGE);
    }

    private static Charset charset(byte[] bytes) {
        try {
            return charset(new ByteArrayInputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
