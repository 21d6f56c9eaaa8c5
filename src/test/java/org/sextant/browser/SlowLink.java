package org.sextant.browser;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * A TCP relay on loopback that delays all that a browser sends. Like a link that has lost a packet, it can also hold up one
 * connection while the others go on. It drops nothing, and reorders nothing within a connection.
 */
final class SlowLink implements AutoCloseable {
    private static final Duration DELAY = Duration.ofMillis(50);

    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final List<Request> expected = new CopyOnWriteArrayList<>();

    /** The first request that holds some words. */
    record Request(
            String words,
            CompletableFuture<Void> sent,
            CompletableFuture<Void> released,
            CompletableFuture<Void> answered) {
        void awaitSending() {
            await(sent);
        }

        void release() {
            released.complete(null);
        }

        void awaitAnswer() {
            await(answered);
        }

        private static void await(CompletableFuture<Void> step) {
            step.orTimeout(User.PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
        }
    }

    SlowLink(String portal) throws IOException {
        int port = URI.create(portal).getPort();
        start(() -> {
            while (!entrance.isClosed()) {
                relay(entrance.accept(), new Socket(InetAddress.getLoopbackAddress(), port));
            }
        });
    }

    String address() {
        return "http://localhost:" + entrance.getLocalPort() + "/";
    }

    /** It will wait on the link until it is released. */
    Request hold(String words) {
        var request =
                new Request(words, new CompletableFuture<>(), new CompletableFuture<>(), new CompletableFuture<>());
        expected.add(request);
        return request;
    }

    Request watch(String words) {
        Request request = hold(words);
        request.release();
        return request;
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        expected.forEach(Request::release);
        for (Socket socket : sockets) {
            socket.close();
        }
        threads.shutdownNow();
    }

    private void relay(Socket browser, Socket server) {
        sockets.addAll(List.of(browser, server));
        List<Request> asked = new CopyOnWriteArrayList<>();
        start(() -> {
            byte[] buffer = new byte[65_536];
            for (int count; (count = browser.getInputStream().read(buffer)) >= 0; ) {
                String text = new String(buffer, 0, count, ISO_8859_1);
                Thread.sleep(DELAY.toMillis());
                for (Request request : expected) {
                    if (text.contains(request.words()) && request.sent().complete(null)) {
                        request.released().join();
                        asked.add(request);
                    }
                }
                server.getOutputStream().write(buffer, 0, count);
            }
            server.shutdownOutput();
        });
        start(() -> {
            byte[] buffer = new byte[65_536];
            for (int count; (count = server.getInputStream().read(buffer)) >= 0; ) {
                asked.forEach(request -> request.answered().complete(null));
                browser.getOutputStream().write(buffer, 0, count);
            }
            browser.shutdownOutput();
        });
    }

    private interface Traffic {
        void carry() throws IOException, InterruptedException;
    }

    private void start(Traffic traffic) {
        threads.execute(() -> {
            try {
                traffic.carry();
            } catch (IOException | InterruptedException closed) {
                // One end has gone, and the other learns of it when the link closes.
            }
        });
    }
}
