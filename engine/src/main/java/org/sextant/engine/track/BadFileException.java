package org.sextant.engine.track;

/** A file cannot be used. {@link TrajectoryFile} adds its name. */
final class BadFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** 0 if the cause has no one place. */
    final int line;

    BadFileException(String message) {
        this(0, message);
    }

    BadFileException(int line, String message) {
        super(message);
        this.line = line;
    }

    static String quoted(String text) {
        return "'" + (text.length() > 60 ? text.substring(0, 60) + "…" : text) + "'";
    }
}
