package org.sextant.ui.editor;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.spring.annotation.SpringComponent;
import jakarta.annotation.PreDestroy;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.result.Flight;
import org.sextant.engine.run.MissionPreview;
import org.sextant.reports.figure.Numbers;
import org.sextant.reports.study.FlightFigures;
import org.sextant.ui.figure.ChartView;
import org.sextant.ui.figure.CsvLink;
import org.sextant.ui.figure.Figures;
import org.sextant.ui.widget.Feedback;
import org.sextant.ui.widget.StatusColour;
import org.sextant.ui.widget.Widgets;

/** Draws a mission profile's trajectory and timeline as it is edited. Flying can take seconds, so it is done aside. */
@SpringComponent
class FlightPreviews {
    private final ExecutorService flying = Executors.newSingleThreadExecutor(task -> {
        var thread = new Thread(task, "flight-previews");
        thread.setDaemon(true);
        return thread;
    });

    Preview create() {
        return new Preview();
    }

    @PreDestroy
    void stop() {
        flying.shutdownNow();
    }

    final class Preview extends Div {
        private final ProgressBar busy = new ProgressBar();
        private final Div trouble = new Div();
        private final Div picture = div("stack tight");
        private final AtomicReference<String> wanted = new AtomicReference<>("");

        Preview() {
            addClassNames("stack", "tight", "flight-preview");
            busy.setIndeterminate(true);
            add(busy, trouble, picture);
        }

        /** The last profile that flew stays on the screen while a newer one cannot. */
        void show(Mapping profile) {
            String text = Yaml.write(profile);
            if (text.equals(wanted.getAndSet(text))) {
                return;
            }
            busy.getStyle().remove("visibility");
            var outcome = UI.getCurrent()
                    .<Runnable>accessLater(
                            draw -> {
                                if (text.equals(wanted.get())) {
                                    busy.getStyle().set("visibility", "hidden");
                                    trouble.removeAll();
                                    draw.run();
                                }
                            },
                            () -> {});
            flying.execute(() -> {
                if (text.equals(wanted.get())) {
                    outcome.accept(fly(text));
                }
            });
        }

        private Runnable fly(String profile) {
            try {
                Flight flight = MissionPreview.of(new Source("", profile));
                return () -> draw(flight);
            } catch (InvalidInputException invalid) {
                Problem first = invalid.problems().get(0);
                return () -> trouble.add(StatusColour.WARNING.banner(
                        "This profile cannot be flown as it stands. " + first.address() + ": " + first.message()));
            } catch (RuntimeException failure) {
                return () -> Feedback.failed(failure);
            }
        }

        private void draw(Flight flight) {
            picture.removeAll();
            FlightFigures.trajectory(flight).stream()
                    .findFirst()
                    .ifPresent(plot -> picture.add(
                            div("card-heading", new H3(plot.title()), CsvLink.of(() -> plot)), new ChartView(plot)));
            Div strip = div("timeline");
            flight.passes().forEach(pass -> strip.add(mark(flight, "pass", "Tracking pass", pass.from(), pass.to())));
            flight.marks()
                    .forEach(mark -> strip.add(
                            mark(flight, mark.burn() ? "burn" : "event", mark.name(), mark.hours(), mark.hours())));
            long burns = flight.marks().stream().filter(Flight.Mark::burn).count();
            picture.add(muted(Numbers.brief(flight.end() - flight.start(), "h") + " long, with "
                    + (burns == 0 ? "no burns." : Widgets.count(burns, "burn") + " (the tall red marks).")
                    + (flight.passes().isEmpty()
                            ? " Sensors may measure at any time."
                            : " Short marks are tracking passes.")));
            if (strip.getComponentCount() > 0) {
                picture.add(strip, Figures.folded(FlightFigures.timeline(flight)));
            }
        }

        private static Span mark(Flight flight, String kind, String name, double from, double to) {
            double length = flight.end() - flight.start();
            Span mark = span(kind, "");
            mark.setTitle(name + " at " + Numbers.brief(from, "h"));
            mark.getStyle()
                    .set("left", 100 * (from - flight.start()) / length + "%")
                    .set("width", 100 * (to - from) / length + "%");
            return mark;
        }
    }
}
