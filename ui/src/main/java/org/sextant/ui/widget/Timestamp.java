package org.sextant.ui.widget;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import java.time.Instant;

/** An instant, which the browser writes in its own time zone: "5 minutes ago", or a date. */
@Tag("sextant-time")
public final class Timestamp extends Component {
    public Timestamp(Instant instant) {
        getElement().setAttribute("datetime", instant.toString());
    }
}
