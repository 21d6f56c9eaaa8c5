package org.sextant.engine.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The text of a study or of a part of one.
 *
 * @param name what messages call it, such as a file name
 */
public record Source(String name, String text) {
    /** The largest study file, in bytes. */
    public static final int MAX_BYTES = 2_000_000;

    /**
     * Decodes a file saved as UTF-8 or UTF-16, with or without a byte-order mark.
     *
     * @throws InvalidInputException if it is too large, or in a code page, which a file does not name
     */
    public static Source decode(String name, byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw tooLarge(name);
        }
        CharBuffer text = CharBuffer.allocate(bytes.length + 1);
        CoderResult result = charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        String decoded = text.flip().toString();
        if (result.isError()) {
            int line = 1 + (int) decoded.chars().filter(c -> c == '\n').count();
            String cause =
                    "The file is not UTF-8 or UTF-16, so a character on this line cannot be read with certainty.";
            throw refusal(name, line, cause + " Save the file as UTF-8.");
        }
        return new Source(name, decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded);
    }

    /**
     * Reads a file.
     *
     * @throws InvalidInputException if it is missing, unreadable or too large
     */
    public static Source read(Path file) {
        String name = file.toString();
        try (InputStream in = Files.newInputStream(file)) {
            return decode(name, in.readNBytes(MAX_BYTES + 1));
        } catch (IOException e) {
            String cause = Files.isDirectory(file) ? "This is a folder, not a file." : "The file cannot be read.";
            throw refusal(name, 0, Files.exists(file) ? cause : "There is no such file.");
        }
    }

    static InvalidInputException tooLarge(String name) {
        return refusal(name, 0, "The file is larger than the limit of 2 MB.");
    }

    static InvalidInputException refusal(String name, int line, String message) {
        return new InvalidInputException(new Problem(new Origin(name, line), Address.ROOT, message));
    }

    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }
}
