package org.sextant.domain.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A link to a port on loopback that falls silent, both ways and for every connection, in the middle of a message. */
final class Link implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CountDownLatch mended = new CountDownLatch(1);
    private final String lastWords;
    private volatile boolean cut;

    /** The first message that holds {@code lastWords} lacks its last byte until the link is mended. */
    Link(int port, String lastWords) throws IOException {
        this.lastWords = lastWords;
        threads.execute(() -> {
            try {
                while (true) {
                    Socket near = entrance.accept();
                    var far = new Socket(InetAddress.getLoopbackAddress(), port);
                    threads.execute(() -> carry(near, far));
                    threads.execute(() -> carry(far, near));
                }
            } catch (IOException closed) {
                threads.shutdownNow();
            }
        });
    }

    int port() {
        return entrance.getLocalPort();
    }

    boolean wasCut() {
        return cut;
    }

    void mend() {
        mended.countDown();
    }

    @Override
    public void close() throws IOException {
        entrance.close();
    }

    private void carry(Socket from, Socket to) {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            InputStream in = from.getInputStream();
            byte[] bytes = new byte[1 << 16];
            for (int length = in.read(bytes); length > 0; length = in.read(bytes)) {
                int sent = 0;
                if (!cut && new String(bytes, 0, length, ISO_8859_1).contains(lastWords)) {
                    cut = true;
                    sent = length - 1;
                    to.getOutputStream().write(bytes, 0, sent);
                }
                passWhenWhole();
                to.getOutputStream().write(bytes, sent, length - sent);
            }
            passWhenWhole();
        } catch (IOException | InterruptedException closed) {
            // Either end may close its connection.
        }
    }

    private void passWhenWhole() throws InterruptedException {
        if (cut) {
            mended.await();
        }
    }
}
