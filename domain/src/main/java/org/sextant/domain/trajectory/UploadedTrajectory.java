package org.sextant.domain.trajectory;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.sextant.engine.track.TableConventions;
import org.sextant.engine.track.TrajectoryFile;

/** An uploaded trajectory file. It waits on the disk and not in the heap, and is gone once it is closed. */
public final class UploadedTrajectory implements AutoCloseable {
    private static final int OPENING = 100_000;

    private final FileChannel channel;
    private final int size;
    private final boolean describesItself;

    /** Takes one byte more than the limit at most, which is enough for the file to be refused. */
    public UploadedTrajectory(InputStream upload) throws IOException {
        channel = FileChannel.open(
                Files.createTempFile("sextant-upload", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        try {
            size = (int) channel.transferFrom(Channels.newChannel(upload), 0, TrajectoryFile.MAX_BYTES + 1L);
            describesItself =
                    TrajectoryFile.recognises(Channels.newInputStream(channel).readNBytes(OPENING));
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    /** False for a plain table, whose conventions must be given. */
    public boolean describesItself() {
        return describesItself;
    }

    public int size() {
        return size;
    }

    TrajectoryFile read(String name, TableConventions conventions) throws IOException {
        return TrajectoryFile.read(name, channel, conventions);
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
