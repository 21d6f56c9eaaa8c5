package org.sextant.reports.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.result.Metric;
import org.sextant.engine.result.Sensitivity;
import org.sextant.engine.result.Sensitivity.Bar;
import org.sextant.engine.result.Sensitivity.End;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.figure.Axis;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Scale;
import org.sextant.reports.figure.Table;
import org.sextant.reports.figure.Table.Column;
import org.sextant.reports.figure.Tornado;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;

/** How firm a metric or a finding is, as each assumed or calibrated input goes over its range. */
public final class SensitivityFigures {
    private static final int MOST_SWINGS = 14;

    private final Sensitivity sensitivity;
    private final String name;
    private final String subject;
    private final Scale scale;

    /** One end of one input's range that gave a result. */
    private record Reach(Bar bar, End end, double value) {}

    public SensitivityFigures(StudyResults results, Sensitivity sensitivity, Units units) {
        this.sensitivity = sensitivity;
        Optional<Metric> metric = results.metric(sensitivity.of());
        name = metric.map(Words::metric).map(Words::capitalised).orElse(Words.heading(sensitivity.of()));
        boolean ofOneCase = metric.isPresent() && results.cases().size() > 1;
        subject = Words.inSentence(name) + (ofOneCase ? " with " + Words.name(sensitivity.caseName()) : "");
        scale = units.scale(sensitivity.unit(), metric.map(Metric::level).orElse(""));
    }

    /** How far the result moves, what moves it most, and which inputs change the winner. */
    public String sentence() {
        if (sensitivity.bars().isEmpty()) {
            return "No assumed or calibrated input could be varied, so nothing is known of how firm " + subject
                    + " is.";
        }
        String lead = "As each of " + Words.count(sensitivity.bars().size(), "assumed or calibrated input")
                + " goes over its range, ";
        lead = sensitivity.bars().size() == 1 ? "As the one assumed or calibrated input goes over its range, " : lead;
        List<Reach> reaches = reaches();
        if (reaches.isEmpty()) {
            return lead + subject + " has no value at any end." + winners();
        }
        Reach low = reaches.get(0);
        Reach high = reaches.get(reaches.size() - 1);
        String range = scale.text(low.value()).equals(scale.text(high.value()))
                ? " stays at " + scale.textWithLevel(low.value())
                : " moves between " + scale.text(low.value()) + " (" + setting(low) + ") and "
                        + scale.text(high.value()) + " (" + setting(high) + ")";
        List<String> gaps = sensitivity.bars().stream()
                .flatMap(bar -> Stream.of(bar.low(), bar.high())
                        .filter(end -> end.value() == null)
                        .map(end -> setting(bar, end)))
                .toList();
        String lost = gaps.isEmpty() ? "" : " It has no single value with " + Words.list(gaps, 3) + ".";
        return lead + subject + range + "." + lost + winners();
    }

    /** Empty if the result has no value with the inputs as they are, or nothing was varied. */
    public Optional<Tornado> tornado() {
        Double baseline = sensitivity.baseline();
        if (baseline == null || sensitivity.bars().isEmpty()) {
            return Optional.empty();
        }
        List<Tornado.Swing> swings = sensitivity.bars().stream()
                .limit(MOST_SWINGS)
                .map(bar -> new Tornado.Swing(label(bar), end(bar.low()), end(bar.high()), bar.changesWinner()))
                .toList();
        Axis axis = Axis.fitting(
                name,
                scale.label(),
                Stream.concat(Stream.of(baseline), reaches().stream().map(Reach::value))
                        .mapToDouble(scale::of));
        String note = "Bars start at " + scale.text(baseline)
                + ", the result with the inputs as they are. One input moves at a time."
                + (swings.size() < sensitivity.bars().size()
                        ? " These are the widest " + swings.size() + " of "
                                + sensitivity.bars().size() + "."
                        : "")
                + (swings.stream().anyMatch(Tornado.Swing::changesWinner)
                        ? " A star marks an input that changes the winner."
                        : "");
        return Optional.of(
                new Tornado(id("tornado"), "How firm is " + subject + "?", note, axis, scale.of(baseline), swings));
    }

    /** Every input that was varied, the widest swing first. */
    public Table table() {
        List<List<Cell>> rows = new ArrayList<>();
        for (Bar bar : sensitivity.bars()) {
            String remarks = Stream.of(remark("Low", bar.low()), remark("High", bar.high()))
                    .filter(remark -> !remark.isEmpty())
                    .collect(Collectors.joining(" "));
            rows.add(List.of(
                    Cell.of(label(bar)),
                    Cell.of(Words.value(bar.input()) + " (" + bar.basis().word() + ")"),
                    Cell.of(Words.value(bar.low().input()) + " to "
                            + Words.value(bar.high().input())),
                    cell(bar.low().value()),
                    cell(bar.high().value()),
                    Cell.of(remarks)));
        }
        return new Table(
                id("sensitivity"),
                Words.capitalised(subject) + " at the ends of each input’s range",
                sensitivity.notVaried().isEmpty()
                        ? ""
                        : "Not varied, as they have no size to halve or double: "
                                + Words.list(sensitivity.notVaried(), 12) + ".",
                List.of(
                        Column.text("Input"),
                        Column.text("Value"),
                        Column.text("Range"),
                        Column.number("At the low end", scale.label()),
                        Column.number("At the high end", scale.label()),
                        Column.text("Remarks")),
                rows);
    }

    private String winners() {
        List<String> changing = sensitivity.bars().stream()
                .filter(Bar::changesWinner)
                .map(SensitivityFigures::words)
                .toList();
        if (changing.isEmpty()) {
            return sensitivity.winner().isEmpty() ? "" : " No single input changes the winner.";
        }
        return " " + Words.capitalised(Words.count(changing.size(), "input")) + " can change the winner: "
                + Words.list(changing, 4) + ".";
    }

    private List<Reach> reaches() {
        return sensitivity.bars().stream()
                .flatMap(bar -> Stream.of(bar.low(), bar.high())
                        .filter(end -> end.value() != null)
                        .map(end -> new Reach(bar, end, Objects.requireNonNull(end.value()))))
                .sorted(Comparator.comparingDouble(Reach::value))
                .toList();
    }

    private Tornado.End end(End end) {
        return new Tornado.End(end.input(), end.value() == null ? null : scale.of(end.value()));
    }

    private Cell cell(@Nullable Double value) {
        return value == null ? Cell.of("None") : scale.cell(value);
    }

    private String id(String view) {
        return view + "/" + sensitivity.of() + "/" + sensitivity.caseName();
    }

    private static String setting(Reach reach) {
        return setting(reach.bar(), reach.end());
    }

    private static String setting(Bar bar, End end) {
        return words(bar) + " at " + Words.value(end.input());
    }

    /** Without the part's name, which is plain from the rest. */
    private static String label(Bar bar) {
        return Words.capitalised(
                bar.label().replaceFirst("^(Error budget|Mission profile|Sensor suite) › (?=.* › )", ""));
    }

    private static String words(Bar bar) {
        return Words.input("", label(bar));
    }

    private static String remark(String which, End end) {
        String text = Stream.of(end.winnerChange(), end.remark())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        return text.isEmpty() ? "" : which + ": " + text + (text.endsWith(".") ? "" : ".");
    }
}
