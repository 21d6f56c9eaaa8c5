package org.sextant.ui.upload;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.row;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.trajectory.TrajectoryImports;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.run.MissionFit;
import org.sextant.engine.track.TableConventions;
import org.sextant.engine.track.TrajectoryFile;
import org.sextant.reports.figure.Words;
import org.sextant.reports.study.FlightFigures;
import org.sextant.ui.upload.TrajectoryDrop.Dropped;
import org.sextant.ui.widget.Feedback;
import org.sextant.ui.widget.ProblemList;

/** Reads a dropped file, asks for what a plain table does not say, and shows what the file holds. */
public final class TrajectoryReading extends Div {
    /** A file that was read, with the mission that follows it and the names that its burns have been given. */
    public record Read(String title, TrajectoryFile file, MissionFit fit, List<String> burnNames) {}

    private final TrajectoryImports imports;
    private final Consumer<Optional<Read>> listener;
    private final Select<String> centre = choice("Centre", "earth", "moon");
    private final Select<String> frame = choice("Frame", "EME2000", "ICRF", "ecliptic", "TOD", "MOD", "TEME");
    private final Select<String> scale = choice("Time scale", "UTC", "TAI", "TT", "TDB", "GPS");
    private final Select<String> unit = choice("Unit of length", "km", "m", "ft");
    private final Span name = span("strong", "");
    private final Div conventions = row(centre, frame, scale, unit);
    private final Div outcome = div("stack tight");

    /** Counts the readings, so that one which a newer upload or choice has overtaken is dropped. */
    private final AtomicInteger readings = new AtomicInteger();

    private @Nullable Dropped dropped;
    private Runnable announce = () -> {};

    /** The listener hears of each reading and each new name, and gets nothing while there is no file that can be used. */
    public TrajectoryReading(TrajectoryImports imports, Consumer<Optional<Read>> listener) {
        this.imports = imports;
        this.listener = listener;
        addClassNames("stack", "tight");
        add(name, conventions, outcome);
        setVisible(false);
        addDetachListener(event -> hold(null));
    }

    /** Null puts the file away. */
    public void take(@Nullable Dropped file) {
        hold(file);
        setVisible(file != null);
        read();
    }

    private void hold(@Nullable Dropped file) {
        readings.incrementAndGet();
        if (dropped != null) {
            dropped.file().close();
        }
        dropped = file;
    }

    private Select<String> choice(String label, String... options) {
        Select<String> select = new Select<>();
        select.setLabel(label);
        select.setItems(options);
        select.setPlaceholder("Choose");
        select.setWidth("10rem");
        select.addValueChangeListener(change -> read());
        return select;
    }

    /** A large file takes many seconds, so it is read outside the session's lock. */
    private void read() {
        int reading = readings.incrementAndGet();
        outcome.removeAll();
        listener.accept(Optional.empty());
        Dropped file = dropped;
        if (file == null) {
            return;
        }
        name.setText(file.name());
        conventions.setVisible(!file.file().describesItself());
        ProgressBar busy = new ProgressBar();
        busy.setIndeterminate(true);
        outcome.add(busy, muted("Reading the file and looking for burns…"));
        var deliver = UI.getCurrent()
                .<Runnable>accessLater(
                        draw -> {
                            if (reading == readings.get()) {
                                outcome.removeAll();
                                draw.run();
                            }
                        },
                        () -> {});
        var given = conventions.isVisible()
                ? new TableConventions(chosen(centre), chosen(frame), chosen(scale), chosen(unit))
                : TableConventions.NONE;
        Thread aside = new Thread(() -> deliver.accept(survey(file, given)), "trajectory-import");
        aside.setDaemon(true);
        aside.start();
    }

    /** Gives what to draw. */
    private Runnable survey(Dropped upload, TableConventions given) {
        try {
            TrajectoryFile file = imports.read(upload.name(), upload.file(), given);
            String title = Words.shortened(upload.name().replaceFirst("(?<=.)\\.\\w+$", ""), 150);
            var fit = new MissionFit(file.profile(title, file.burnNames()));
            return () -> {
                var preview = new TrajectoryPreview(
                        file, FlightFigures.trajectory(fit.flight()).get(0), () -> announce.run());
                announce = () -> listener.accept(Optional.of(new Read(
                        title,
                        file,
                        fit,
                        preview.burnNames().stream().map(String::strip).toList())));
                outcome.add(preview);
                announce.run();
            };
        } catch (InvalidInputException invalid) {
            return () -> outcome.add(new ProblemList(invalid.problems()));
        } catch (RuntimeException | OutOfMemoryError failure) {
            return () -> Feedback.failed(failure);
        }
    }

    private static String chosen(Select<String> select) {
        return select.getOptionalValue().orElse("");
    }
}
