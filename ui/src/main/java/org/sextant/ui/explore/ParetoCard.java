package org.sextant.ui.explore;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sextant.reports.figure.Words;
import org.sextant.reports.tradespace.Dimension;
import org.sextant.reports.tradespace.ParetoFront;
import org.sextant.reports.tradespace.Standing;
import org.sextant.reports.tradespace.TradeSpace;
import org.sextant.ui.figure.CsvLink;
import org.sextant.ui.widget.Widgets;

/** The Pareto front of two or three metrics. It is that of the whole run, so it stays put while the selection moves. */
final class ParetoCard {
    private final TradeSpace space;
    private final Select<Dimension> across;
    private final Select<Dimension> up;
    private final Select<Optional<Dimension>> third;
    private final Checkbox failing = new Checkbox("Show failing cases");
    private final TradeSpaceChart drawing;
    private final Span sentence = muted("");

    ParetoCard(Exploration exploration, List<Dimension> suggested) {
        space = exploration.space();
        Address address = exploration.address();
        across = address.select("x", "Across", space.metrics(), suggested.get(0));
        up = address.select("y", "Up", space.metrics(), suggested.get(1));
        third = address.select(
                "z",
                "Third metric",
                Stream.concat(
                                Stream.of(Optional.<Dimension>empty()),
                                space.metrics().stream().map(Optional::of))
                        .toList(),
                Optional.empty(),
                metric -> metric.map(Dimension::key).orElse(""),
                metric -> metric.map(Dimension::name).orElse("None"));
        third.setVisible(space.metrics().size() > 2);
        failing.setVisible(space.positions().anyMatch(at -> space.standing(at) == Standing.FAILS));
        failing.setValue(address.get("failing").isPresent() || space.positions().noneMatch(space::passes));
        failing.addValueChangeListener(change -> {
            address.put("failing", change.getValue() ? "shown" : "");
            draw();
        });
        drawing = new TradeSpaceChart(exploration, "Pareto", "Pareto chart").onBrush(exploration::brush);
        AxisPair.keepApart(across, up, this::draw);
        third.addValueChangeListener(change -> draw());
        draw();
    }

    Component card() {
        return Widgets.card(
                "Pareto front",
                List.of(failing, CsvLink.of(() -> front().table())),
                div("axis-choices", across, up, third),
                drawing,
                sentence);
    }

    private ParetoFront front() {
        return new ParetoFront(
                space,
                Stream.concat(Stream.of(across.getValue(), up.getValue()), third.getValue().stream())
                        .toList());
    }

    private void draw() {
        ParetoFront front = front();
        sentence.setText(Words.unbroken(front.sentence()));
        drawing.show(Map.of(
                "axes", front.metrics().stream().map(Dimension::key).toList(),
                "front", front.cases(),
                "failing", failing.getValue()));
    }
}
