package org.sextant.domain.storage;

import java.nio.file.Path;
import java.sql.SQLException;
import org.h2.api.ErrorCode;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;

/** The file in which H2 keeps a data folder's database, and what H2's failures say about it. */
record H2File(Path folder) {
    static final String NAME = "sextant.mv.db";

    /** More than the writes under way will need, so that a change is nearly always refused before it is begun. */
    static final long LEAST_ROOM = 16L << 20;

    H2File {
        if (folder.toString().contains(";")) {
            throw new StorageException("The data folder's path cannot hold a semicolon: " + folder);
        }
    }

    Path path() {
        return folder.resolve(NAME);
    }

    String url() {
        // With its default write delay, H2 loses committed rows when the process is killed.
        // Its default cache of eight statements is too small for one request, so each would be parsed and planned anew.
        // Without "retry", interrupting any thread that is using the file closes the database for all.
        return "jdbc:h2:" + DeferredWriteFileSystem.nameOf("retry:" + folder.resolve("sextant"))
                + ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=20000;QUERY_CACHE_SIZE=64";
    }

    /** A file system that does not tell its size is taken to have room. */
    boolean hasRoom() {
        return DeferredWriteFileSystem.catchUp()
                && (folder.toFile().getUsableSpace() >= LEAST_ROOM
                        || folder.toFile().getTotalSpace() == 0);
    }

    static boolean isInUse(SQLException failure) {
        return failure.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1;
    }

    static boolean isFailedWrite(Throwable failure) {
        return failure instanceof MVStoreException store && store.getErrorCode() == DataUtils.ERROR_WRITING_FAILED;
    }

    static boolean isClosed(Throwable failure) {
        return (failure instanceof MVStoreException store && store.getErrorCode() == DataUtils.ERROR_CLOSED)
                || (failure instanceof SQLException sql
                        && (sql.getErrorCode() == ErrorCode.DATABASE_IS_CLOSED
                                || sql.getErrorCode() == ErrorCode.DATABASE_CALLED_AT_SHUTDOWN));
    }
}
