package org.sextant.domain.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.h2.store.fs.FilePathWrapper;
import org.sextant.domain.Internal;

/** The file system through which H2 opens its file: after {@link CrashRecovery}, and as a {@link DeferredWriteFile}. H2 makes its instances. */
@Internal
public final class DeferredWriteFileSystem extends FilePathWrapper {
    private static final String SCHEME = "holding";

    private static final Set<DeferredWriteFile> OPENED = new CopyOnWriteArraySet<>();

    static {
        register(new DeferredWriteFileSystem());
    }

    /** H2's name for a file on this file system. */
    static String nameOf(String file) {
        return SCHEME + ":" + file;
    }

    /** Whether the disk has all that H2 has written in this process. */
    static boolean catchUp() {
        return OPENED.stream().allMatch(DeferredWriteFile::catchesUp);
    }

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        if (!name.endsWith(H2File.NAME)) {
            return super.open(mode);
        }
        CrashRecovery.recover(unwrap());
        var file = new DeferredWriteFile(super.open(mode));
        OPENED.removeIf(opened -> !opened.isOpen());
        OPENED.add(file);
        return file;
    }
}
