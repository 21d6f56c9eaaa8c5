package org.sextant.domain.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.retry.FilePathRetryOnInterrupt;

/** Stands between H2 and one data folder. It knows what a power cut would leave, and can run out of room. */
public final class TestDisk extends FilePathRetryOnInterrupt {
    private static volatile Path watched;
    private static volatile byte[] synced;
    private static volatile boolean full;

    static void watch(Path folder) {
        watched = folder;
        FilePath.register(new TestDisk());
    }

    static void remove() {
        FilePath.register(new FilePathRetryOnInterrupt());
    }

    static byte[] afterAPowerCut() {
        return synced.clone();
    }

    static void setFull(boolean now) {
        full = now;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        FileChannel file = super.open(mode);
        return name.endsWith(watched.resolve(H2File.NAME).toString()) ? new Watched(file) : file;
    }

    private static final class Watched extends FileBaseDefault {
        private final FileChannel file;

        Watched(FileChannel file) {
            this.file = file;
        }

        @Override
        public synchronized int write(ByteBuffer bytes, long position) throws IOException {
            if (full) {
                // What fits is written.
                if (bytes.remaining() > 2 * 4096) {
                    file.write(bytes.slice().limit(4096), position);
                }
                throw new IOException("No space left on device");
            }
            return file.write(bytes, position);
        }

        @Override
        public synchronized void force(boolean metadata) throws IOException {
            ByteBuffer all = ByteBuffer.allocate((int) file.size());
            while (all.hasRemaining()) {
                file.read(all, all.position());
            }
            synced = all.array();
        }

        @Override
        public synchronized int read(ByteBuffer bytes, long position) throws IOException {
            return file.read(bytes, position);
        }

        @Override
        public long size() throws IOException {
            return file.size();
        }

        @Override
        public FileLock tryLock(long position, long size, boolean shared) throws IOException {
            return file.tryLock(position, size, shared);
        }

        @Override
        protected synchronized void implTruncate(long size) throws IOException {
            file.truncate(size);
        }

        @Override
        protected void implCloseChannel() throws IOException {
            file.close();
        }
    }
}
