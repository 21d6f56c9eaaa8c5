package org.sextant.domain.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.h2.store.fs.FileBaseDefault;
import org.jspecify.annotations.Nullable;

/**
 * A file whose writes never fail, because H2 does not come back safely from one that does. What the disk refuses is held
 * in memory and written later, in order, so the disk always has what a crash at some moment would have left. Syncing
 * fails until it has caught up, so nothing that is held is acknowledged.
 */
final class DeferredWriteFile extends FileBaseDefault {
    /** With no bytes, the file is cut off at the position. */
    private record Change(long position, @Nullable ByteBuffer bytes) {}

    private final FileChannel disk;
    private final Queue<Change> held = new ConcurrentLinkedQueue<>();

    DeferredWriteFile(FileChannel disk) {
        this.disk = disk;
    }

    /** Tries to write what is held, and tells whether nothing is any more. */
    boolean catchesUp() {
        try {
            if (!held.isEmpty()) {
                writeHeld();
            }
            return true;
        } catch (IOException refused) {
            return false;
        }
    }

    @Override
    public synchronized int write(ByteBuffer bytes, long position) throws IOException {
        int length = bytes.remaining();
        if (catchesUp()) {
            try {
                return disk.write(bytes, position);
            } catch (ClosedChannelException e) {
                throw e;
            } catch (IOException refused) {
                bytes.position(bytes.limit() - length);
            }
        }
        held.add(new Change(position, ByteBuffer.allocate(length).put(bytes).flip()));
        return length;
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // Readers need not wait for each other.
    public int read(ByteBuffer into, long position) throws IOException {
        return held.isEmpty() ? disk.read(into, position) : readWithHeld(into, position);
    }

    @Override
    public synchronized long size() throws IOException {
        long size = disk.size();
        for (Change change : held) {
            ByteBuffer bytes = change.bytes();
            size = bytes == null
                    ? Math.min(size, change.position())
                    : Math.max(size, change.position() + bytes.limit());
        }
        return size;
    }

    @Override
    public void force(boolean metadata) throws IOException {
        writeHeld();
        disk.force(metadata);
    }

    @Override
    public @Nullable FileLock tryLock(long position, long size, boolean shared) throws IOException {
        return disk.tryLock(position, size, shared);
    }

    @Override
    protected synchronized void implTruncate(long size) throws IOException {
        if (catchesUp()) {
            disk.truncate(size);
        } else {
            held.add(new Change(size, null));
        }
    }

    @Override
    protected void implCloseChannel() throws IOException {
        catchesUp();
        held.clear();
        disk.close();
    }

    private synchronized void writeHeld() throws IOException {
        for (Change next = held.peek(); next != null; next = held.peek()) {
            ByteBuffer bytes = next.bytes();
            if (bytes == null) {
                disk.truncate(next.position());
            } else {
                for (ByteBuffer rest = bytes.duplicate(); rest.hasRemaining(); ) {
                    disk.write(rest, next.position() + rest.position());
                }
            }
            held.remove();
        }
    }

    private synchronized int readWithHeld(ByteBuffer into, long position) throws IOException {
        int length = (int) Math.min(into.remaining(), Math.max(0, size() - position));
        if (length == 0) {
            return -1;
        }
        ByteBuffer merged = ByteBuffer.allocate(length);
        for (int count = 0; count >= 0 && merged.hasRemaining(); ) {
            count = disk.read(merged, position + merged.position());
        }
        for (Change change : held) {
            ByteBuffer bytes = change.bytes();
            long from = Math.max(position, change.position());
            long to = bytes == null ? from : Math.min(position + length, change.position() + bytes.limit());
            if (bytes != null && from < to) {
                merged.put((int) (from - position), bytes, (int) (from - change.position()), (int) (to - from));
            }
        }
        into.put(merged.clear());
        return length;
    }
}
