package org.sextant.domain.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.h2.engine.Constants;
import org.sextant.engine.run.StudyRunner;

/** Keeps a data folder's file as it was before another H2, or another schema, first touches it. */
final class UpgradeCopy {
    /** Says what last opened the file. Version 0.1.0 wrote none. */
    private static final String NOTE = "format.txt";

    private static final String FORMAT = "H2 " + Constants.VERSION + ", schema " + Schema.LATEST + "\n";

    private UpgradeCopy() {}

    /** Call before H2 opens the file. It does nothing while another process has it, as H2 will then refuse. */
    static synchronized void keep(H2File file) {
        Path note = file.folder().resolve(NOTE);
        try {
            if (Files.exists(note) && Files.readString(note).equals(FORMAT)) {
                return;
            }
            if (!Files.exists(file.path())) {
                Files.createDirectories(file.folder());
                Disk.syncNameOf(file.folder());
                write(note);
                return;
            }
            try (FileChannel original =
                            FileChannel.open(file.path(), StandardOpenOption.READ, StandardOpenOption.WRITE);
                    FileLock lock = original.tryLock()) {
                if (lock != null) {
                    copy(original, file.folder());
                    write(note);
                }
            }
        } catch (IOException | OverlappingFileLockException e) {
            throw new StorageException(
                    "Sextant cannot prepare the folder " + file.folder() + " (" + e
                            + "). Before an upgrade it needs room there for a copy of " + H2File.NAME
                            + ". The data was not changed.",
                    e);
        }
    }

    private static void copy(FileChannel original, Path folder) throws IOException {
        String name = "before-" + StudyRunner.engineVersion();
        Path kept = folder.resolve(name);
        for (int number = 2; Files.exists(kept.resolve(H2File.NAME)); number++) {
            kept = folder.resolve(name + "-" + number);
        }
        Path partial = Files.createTempFile(Files.createDirectories(kept), "sextant", ".part");
        try {
            try (OutputStream out = Files.newOutputStream(partial)) {
                Channels.newInputStream(original).transferTo(out);
            }
            Disk.publish(partial, kept.resolve(H2File.NAME));
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void write(Path note) throws IOException {
        Disk.publish(Files.writeString(note.resolveSibling(NOTE + ".part"), FORMAT), note);
    }
}
