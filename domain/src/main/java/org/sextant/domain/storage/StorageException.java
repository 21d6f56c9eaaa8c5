package org.sextant.domain.storage;

/** The database or a backup cannot be used. The message says why, and what to do. */
public final class StorageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StorageException(String message) {
        super(message);
    }

    StorageException(String message, Exception cause) {
        super(message, cause);
    }
}
