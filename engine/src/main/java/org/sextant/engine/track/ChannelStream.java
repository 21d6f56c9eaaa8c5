package org.sextant.engine.track;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Reads a file from its start and leaves the channel as it is, so that several can read it at once. */
final class ChannelStream extends InputStream {
    /** The JDK keeps a native buffer as large as the largest single read. */
    private static final int MOST_AT_ONCE = 65_536;

    private final FileChannel file;
    private long position;

    ChannelStream(FileChannel file) {
        this.file = file;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = file.read(ByteBuffer.wrap(into, offset, Math.min(length, MOST_AT_ONCE)), position);
        position += Math.max(0, count);
        return count;
    }
}
