package org.sextant.domain.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import org.h2.mvstore.MVStore;
import org.h2.store.fs.FilePath;

/**
 * Finds the last commit in H2's file by reading all of it, and records that, before H2 opens it. After a crash, H2
 * 2.5.252's own quick search can settle on an earlier commit and so drop acknowledged rows. {@code CrashRecoveryTest}
 * shows it.
 */
final class CrashRecovery {
    private static final int HEADER_BYTES = 4096;

    /** The mark of a clean close is believed only of a file that this process has recovered, as another H2 may have set it. */
    private static final Set<String> RECOVERED = new HashSet<>();

    private CrashRecovery() {}

    /** It fails as H2 itself would, if the file is damaged or another process has it. */
    static synchronized void recover(FilePath file) throws IOException {
        if (!file.exists() || file.size() == 0 || (RECOVERED.contains(file.toString()) && wasClosedCleanly(file))) {
            return;
        }
        try (MVStore store = new MVStore.Builder()
                .fileName(file.toString())
                .recoveryMode()
                .autoCommitDisabled()
                .open()) {
            // This changes nothing, but makes the commit write what the search found.
            store.setStoreVersion(store.getStoreVersion());
            store.commit();
        }
        RECOVERED.add(file.toString());
    }

    private static boolean wasClosedCleanly(FilePath file) throws IOException {
        try (InputStream in = file.newInputStream()) {
            return new String(in.readNBytes(HEADER_BYTES), ISO_8859_1).contains(",clean:1,");
        }
    }
}
