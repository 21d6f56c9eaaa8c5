package org.sextant.ui.upload;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sextant.engine.track.Survey;
import org.sextant.engine.track.TrajectoryFile;
import org.sextant.engine.unit.Digits;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Figure;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.figure.Table;
import org.sextant.ui.figure.ChartView;
import org.sextant.ui.figure.CsvLink;
import org.sextant.ui.widget.Columns;
import org.sextant.ui.widget.Widgets;

/** What a trajectory file holds: its span, path, lunar approaches, jumps and burns, with a name to give each burn. */
public final class TrajectoryPreview extends Div {
    private static final int MOST_LISTED = 10;

    private final List<TextField> burnNames = new ArrayList<>();

    TrajectoryPreview(TrajectoryFile file, Plot path, Runnable renamed) {
        addClassName("stack");
        Survey survey = file.survey();
        add(new Div(survey.format() + " about the " + survey.centre() + ", in " + survey.frame() + " and "
                + survey.timeScale() + ": " + Widgets.count(survey.states(), "state") + " from " + shown(survey.start())
                + " to " + shown(survey.stop()) + " UTC."));
        survey.notes().forEach(note -> add(Widgets.muted(note)));
        Div found = Widgets.div("stack tight", heading(events(survey)));
        add(Widgets.div("trajectory-preview", Widgets.div("stack tight", heading(path), new ChartView(path)), found));
        survey.lunarApproaches().stream()
                .limit(MOST_LISTED)
                .forEach(approach -> found.add(new Div("Lunar approach to " + Digits.significant(approach.altitude(), 4)
                        + " km at " + shown(approach.time()) + " UTC.")));
        survey.jumps().stream()
                .mapToDouble(Survey.Jump::distance)
                .max()
                .ifPresent(largest ->
                        found.add(new Div(Widgets.count(survey.jumps().size(), "position jump") + " of up to "
                                + Digits.significant(largest, 3) + " km, kept as they are and not counted as burns.")));
        for (String each : file.burnNames()) {
            TextField field = new TextField();
            field.setAriaLabel("Name of " + each);
            field.setValue(each);
            field.setMaxLength(60);
            field.getElement().getThemeList().add("small");
            field.addValueChangeListener(change -> renamed.run());
            burnNames.add(field);
        }
        found.add(
                new Div(
                        burnNames.isEmpty()
                                ? "No burns were found."
                                : Widgets.count(burnNames.size(), "burn") + ", which you can name:"),
                burnNames.isEmpty()
                        ? new Div()
                        : new Columns<Integer>("Burns")
                                .add("Burn", burnNames::get)
                                .text(
                                        "Time (UTC)",
                                        index -> shown(survey.burns().get(index).time()))
                                .text(
                                        "ΔV (m/s)",
                                        index -> Digits.significant(
                                                survey.burns().get(index).deltaV(), 4))
                                .draw(IntStream.range(0, burnNames.size())
                                        .boxed()
                                        .toList()));
    }

    public List<String> burnNames() {
        return burnNames.stream().map(TextField::getValue).toList();
    }

    private static Div heading(Figure figure) {
        return Widgets.div("card-heading", new H3(figure.title()), CsvLink.of(() -> figure));
    }

    private static Table events(Survey survey) {
        List<List<Cell>> rows = new ArrayList<>();
        survey.burns().forEach(burn -> rows.add(row(burn.time(), "Burn", burn.deltaV(), "m/s")));
        survey.jumps().forEach(jump -> rows.add(row(jump.time(), "Jump", jump.distance(), "km")));
        survey.lunarApproaches()
                .forEach(approach -> rows.add(row(approach.time(), "Lunar approach", approach.altitude(), "km")));
        rows.sort(Comparator.comparing(row -> row.get(0).text()));
        return new Table(
                "trajectory-events",
                "What was found",
                "",
                List.of(
                        Table.Column.text("Time"),
                        Table.Column.text("Event"),
                        Table.Column.number("Size", ""),
                        Table.Column.text("Unit")),
                rows);
    }

    private static List<Cell> row(String time, String event, double size, String unit) {
        return List.of(Cell.of(time), Cell.of(event), Cell.of(size), Cell.of(unit));
    }

    private static String shown(String time) {
        return time.substring(0, 19).replace('T', ' ');
    }
}
