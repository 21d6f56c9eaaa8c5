package org.sextant.domain.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Random;
import org.h2.mvstore.DataUtils;
import org.h2.store.fs.FilePath;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeferredWriteFileTest {
    @AfterEach
    void removeTheDisk() {
        TestDisk.setFull(false);
        TestDisk.remove();
    }

    @Test
    void itReadsAsAPlainFileWhileTheDiskIsFullAndEndsUpTheSame(@TempDir Path folder) throws IOException {
        TestDisk.watch(folder);
        var random = new Random(14);
        try (FileChannel plain =
                        FilePath.get(folder.resolve("plain").toString()).open("rw");
                var file = new DeferredWriteFile(
                        FilePath.get("retry:" + folder.resolve(H2File.NAME)).open("rw"))) {
            for (int step = 0; step < 300; step++) {
                boolean full = step / 20 % 2 == 1;
                TestDisk.setFull(full);
                byte[] bytes = new byte[1 + random.nextInt(12_000)];
                random.nextBytes(bytes);
                long position = random.nextLong(plain.size() + 1);
                boolean cut = random.nextInt(5) == 0;
                for (FileChannel each : new FileChannel[] {plain, file}) {
                    if (cut) {
                        each.truncate(position);
                    }
                    DataUtils.writeFully(each, position, ByteBuffer.wrap(bytes));
                }

                long from = random.nextLong(plain.size());
                assertThat(rest(file, from)).as("step %d", step).isEqualTo(rest(plain, from));
                if (full) {
                    assertThatThrownBy(() -> file.force(true)).hasMessageContaining("No space");
                }
            }
            file.force(true);
        }
        assertThat(folder.resolve(H2File.NAME)).hasSameBinaryContentAs(folder.resolve("plain"));
    }

    private static ByteBuffer rest(FileChannel file, long from) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate((int) (file.size() - from));
        DataUtils.readFully(file, from, bytes);
        return bytes;
    }
}
