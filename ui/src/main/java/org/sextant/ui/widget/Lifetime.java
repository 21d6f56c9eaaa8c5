package org.sextant.ui.widget;

import com.vaadin.flow.component.select.Select;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How long a link or a token goes on working. */
public final class Lifetime extends Select<Integer> {
    private static final int FOR_EVER = 0;

    public Lifetime() {
        setLabel("Expires");
        setItems(1, 7, 30, 90, 365, FOR_EVER);
        setItemLabelGenerator(days -> days == FOR_EVER ? "Never" : "In " + Widgets.count(days, "day"));
        setValue(30);
    }

    /** Counted from now; null for never. */
    public @Nullable Instant end() {
        return getValue() == FOR_EVER ? null : Instant.now().plus(Duration.ofDays(getValue()));
    }
}
