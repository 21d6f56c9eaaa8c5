package org.sextant.ui.shell;

import static org.sextant.ui.widget.Widgets.link;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.servlet.http.HttpServletResponse;
import org.sextant.domain.RefusedException;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.widget.EmptyState;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What stands in place of a screen that cannot be shown. */
public final class ErrorScreens {
    private static final Logger LOG = LoggerFactory.getLogger(ErrorScreens.class);

    private ErrorScreens() {}

    private static void show(Div screen, String title, String advice) {
        screen.removeAll();
        screen.add(new EmptyState(title, advice, link(ScreenPaths.STUDIES, "Go to the studies")));
    }

    @AnonymousAllowed
    @ParentLayout(Shell.class)
    @PageTitle("Not available · Sextant")
    public static class Refused extends Div implements HasErrorParameter<RefusedException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<RefusedException> error) {
            RefusedException refusal = error.getException();
            boolean missing = refusal.reason() == RefusedException.Reason.NOT_FOUND;
            show(
                    this,
                    "This is not available to you",
                    refusal.getMessage()
                            + (missing ? " If someone sent you here, ask them to share it with you." : ""));
            return missing ? HttpServletResponse.SC_NOT_FOUND : HttpServletResponse.SC_FORBIDDEN;
        }
    }

    @AnonymousAllowed
    @ParentLayout(Shell.class)
    @PageTitle("No such page · Sextant")
    public static class Missing extends Div implements HasErrorParameter<NotFoundException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> error) {
            show(this, "There is no such page", "Check the address for a slip.");
            return HttpServletResponse.SC_NOT_FOUND;
        }
    }

    @AnonymousAllowed
    @ParentLayout(Shell.class)
    @PageTitle("Error · Sextant")
    public static class Broken extends Div implements HasErrorParameter<Exception> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Exception> error) {
            LOG.error("The screen at /{} failed", event.getLocation().getFirstSegment(), error.getException());
            show(this, "This page could not be shown", "What you had saved is safe. The server's log has the cause.");
            return HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
        }
    }
}
