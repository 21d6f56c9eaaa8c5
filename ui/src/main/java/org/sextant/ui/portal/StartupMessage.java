package org.sextant.ui.portal;

import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Set;
import org.sextant.domain.account.Setup;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;

/** Tells whoever started the portal where to find it. */
@SpringComponent
class StartupMessage {
    private final Environment settings;
    private final Setup setup;

    StartupMessage(Environment settings, Setup setup) {
        this.settings = settings;
        this.setup = setup;
    }

    @EventListener(ApplicationReadyEvent.class)
    void print() {
        String port = settings.getProperty("local.server.port");
        if (port == null) {
            return;
        }
        String address = settings.getProperty("server.address", "");
        String host = Set.of("", "127.0.0.1", "0.0.0.0", "::").contains(address)
                ? "localhost"
                : address.contains(":") ? "[" + address + "]" : address;
        String scheme = settings.containsProperty("server.ssl.key-store") ? "https" : "http";
        String path = settings.getProperty("server.servlet.context-path", "");
        System.out.println("Sextant is ready at " + scheme + "://" + host + ":" + port + path + "/");
        setup.token()
                .ifPresent(token -> System.out.println(
                        "Open it to create the first account. From another computer you need the setup token: "
                                + token));
    }
}
