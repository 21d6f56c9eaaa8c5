package org.sextant.ui.portal;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Inline;
import com.vaadin.flow.component.page.Push;
import com.vaadin.flow.server.AppShellSettings;
import java.util.List;
import java.util.Map;

/** The one HTML page in which every screen is drawn. */
@Push
public class HostPage implements AppShellConfigurator {
    @Override
    public void configurePage(AppShellSettings settings) {
        settings.setPageTitle("Sextant");
        // All at the start, since updates would wait for a style sheet that a screen fetched later.
        for (String sheet : List.of("theme", "screens", "forms", "new-study", "explore", "analysis")) {
            settings.addLink("stylesheet", "assets/" + sheet + ".css");
        }
        settings.addLink("assets/icon.svg", Map.of("rel", "icon", "type", "image/svg+xml"));
        // Inline, so that a dark page never flashes white first.
        settings.addInlineFromFile("META-INF/resources/assets/page.js", Inline.Wrapping.JAVASCRIPT);
    }
}
