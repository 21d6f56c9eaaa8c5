package org.sextant.reports.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sextant.engine.result.Breakdown;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Ellipse;
import org.sextant.engine.result.Metric;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.result.Verdict;
import org.sextant.engine.run.WhatIf;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Palette;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.figure.Scale;
import org.sextant.reports.figure.Table;
import org.sextant.reports.figure.Table.Column;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;

/** A case as it ran, beside the same case with some error sources scaled. */
public final class WhatIfFigures {
    /** What every what-if answer must say of itself. */
    public static final String CAUTION = "These figures come from the stored shares: the filter is not retuned."
            + " A rerun with the changed inputs gives the result of a retuned filter.";

    private final StudyResults results;
    private final CaseResult asRun;
    private final WhatIf whatIf;
    private final Units units;

    public WhatIfFigures(StudyResults results, CaseResult asRun, WhatIf whatIf, Units units) {
        this.results = results;
        this.asRun = asRun;
        this.whatIf = whatIf;
        this.units = units;
    }

    /** Each metric before and after, against its tightest limit if the study has requirements. */
    public Table table() {
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("Metric"),
                Column.text("Unit"),
                Column.number("As run", ""),
                Column.number("What if", ""),
                Column.number("Change", "")));
        boolean judged = !whatIf.verdicts().isEmpty();
        if (judged) {
            columns.addAll(List.of(Column.number("Limit", ""), Column.number("Margin", ""), Column.text("Result")));
        }
        List<List<Cell>> rows = new ArrayList<>();
        whatIf.values().forEach((id, value) -> {
            Metric metric = results.metric(id).orElseThrow();
            Scale scale = units.scale(metric.unit(), metric.level());
            double before = asRun.values().getOrDefault(id, Double.NaN);
            List<Cell> row = new ArrayList<>(List.of(
                    Cell.of(metric.title()),
                    Cell.of(scale.label()),
                    scale.cell(before),
                    scale.cell(value),
                    Cell.change(before, value)));
            if (judged) {
                row.addAll(tightest(id)
                        .map(verdict -> List.of(
                                scale.cell(verdict.limit()),
                                new Cell.Margin(verdict.margin(), 3, 5),
                                new Cell.Outcome(verdict.passes(), 3, 5)))
                        .orElse(List.of(Cell.empty(), Cell.empty(), Cell.empty())));
            }
            rows.add(row);
        });
        return new Table("what-if/" + asRun.name(), "What if: " + asRun.name(), CAUTION, columns, rows);
    }

    /** Empty, or which metrics stored shares cannot give. */
    public String leftOut() {
        List<String> titles = results.metrics().stream()
                .filter(metric -> !whatIf.values().containsKey(metric.id()))
                .map(metric -> Words.metric(metric))
                .toList();
        return titles.isEmpty() ? "" : "Only a rerun gives " + Words.list(titles, 4) + ".";
    }

    /** For each distinct plane, the ellipse as run and as it would be. */
    public List<Plot> ellipses() {
        List<Breakdown.Ellipses> before =
                Optional.ofNullable(asRun.breakdown()).map(Breakdown::planes).orElse(List.of());
        List<Plot> plots = new ArrayList<>();
        Set<Ellipse> drawn = new HashSet<>();
        for (int at = 0; at < before.size(); at++) {
            if (!drawn.add(before.get(at).plane().total())) {
                continue;
            }
            Plane plane = new Plane(before.get(at).plane(), units);
            plots.add(plane.plot(
                    "what-if/" + asRun.name(),
                    plane.plane().title(),
                    "Both ellipses are at 3σ.",
                    List.of(
                            plane.ellipse(
                                    "As run",
                                    Palette.NEUTRAL,
                                    Plot.Style.DASHED,
                                    plane.plane().total()),
                            plane.ellipse(
                                    "What if",
                                    Palette.at(0),
                                    Plot.Style.LINE,
                                    whatIf.planes().get(at).total()))));
        }
        return plots;
    }

    private Optional<Verdict> tightest(String metric) {
        return whatIf.verdicts().stream()
                .filter(verdict -> verdict.metric().equals(metric))
                .min(Comparator.comparingDouble(Verdict::limit));
    }
}
