package org.sextant.ui.session;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.HandlerHelper;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.SynchronizedRequestHandler;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.communication.ServerRpcHandler.RpcRequest;
import com.vaadin.flow.shared.ApplicationConstants;
import com.vaadin.flow.spring.annotation.SpringComponent;
import jakarta.annotation.PreDestroy;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.springframework.http.MediaType;

/**
 * Frees a page a little after the browser has left it. The browser's farewell travels on a connection of its own, and can
 * overtake the page's last message. Vaadin would count the farewell as that message and close the page at once, so the
 * real one would be lost, or refused as "Unexpected message id from the client".
 */
@SpringComponent
class PageCleanup implements VaadinServiceInitListener {
    private static final Duration LAST_MESSAGE = Duration.ofSeconds(30);

    private final ScheduledExecutorService later = Executors.newSingleThreadScheduledExecutor(task -> {
        var thread = new Thread(task, "left-pages");
        thread.setDaemon(true);
        return thread;
    });

    @Override
    public void serviceInit(ServiceInitEvent service) {
        service.addRequestHandler(this::takeFarewell);
    }

    @PreDestroy
    void stop() {
        later.shutdownNow();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A failure inside access goes to the session's error handler.
    private boolean takeFarewell(VaadinSession session, VaadinRequest request, VaadinResponse response)
            throws IOException {
        if (!isBeacon(request)) {
            return false;
        }
        var farewell = new RpcRequest(SynchronizedRequestHandler.getRequestBody(request.getReader()), false);
        session.accessSynchronously(() -> {
            UI page = session.getService().findUI(request);
            if (page != null
                    && farewell.getRawJson().hasKey(ApplicationConstants.UNLOAD_BEACON)
                    && VaadinService.isCsrfTokenValid(page, farewell.getCsrfToken())) {
                later.schedule(
                        page.accessLater(() -> free(page), () -> {}), LAST_MESSAGE.toSeconds(), TimeUnit.SECONDS);
            }
        });
        response.setStatus(HttpServletResponse.SC_NO_CONTENT);
        return true;
    }

    /** A beacon comes as plain text, and every other message as JSON. */
    private static boolean isBeacon(VaadinRequest request) {
        return HandlerHelper.isRequestType(request, HandlerHelper.RequestType.UIDL)
                && String.valueOf(request.getContentType()).startsWith(MediaType.TEXT_PLAIN_VALUE);
    }

    /** Vaadin drops a closed page only after the session's next request, which a closed browser never makes. */
    private static void free(UI page) {
        VaadinSession session = page.getSession();
        page.close();
        session.removeUI(page);
    }
}
