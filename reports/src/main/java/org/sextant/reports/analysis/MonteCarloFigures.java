package org.sextant.reports.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Ellipse;
import org.sextant.engine.result.Metric;
import org.sextant.engine.result.MonteCarlo;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Cell.Tone;
import org.sextant.reports.figure.Palette;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.figure.Scale;
import org.sextant.reports.figure.Table;
import org.sextant.reports.figure.Table.Column;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;

/** Nonlinear simulations of one case, set against its linear covariance. */
public final class MonteCarloFigures {
    private final StudyResults results;
    private final String caseName;
    private final MonteCarlo monteCarlo;
    private final Units units;

    private MonteCarloFigures(StudyResults results, String caseName, MonteCarlo monteCarlo, Units units) {
        this.results = results;
        this.caseName = caseName;
        this.monteCarlo = monteCarlo;
        this.units = units;
    }

    /** Empty if the case was not simulated. */
    public static Optional<MonteCarloFigures> of(StudyResults results, CaseResult each, Units units) {
        return Optional.ofNullable(each.monteCarlo())
                .map(monteCarlo -> new MonteCarloFigures(results, each.name(), monteCarlo, units));
    }

    public boolean agrees() {
        return monteCarlo.agrees();
    }

    /** Says that the samples agree, or plainly that linearity fails and where. */
    public String sentence() {
        String samples = Words.count(monteCarlo.samples(), "nonlinear simulation")
                + (results.cases().size() == 1 ? "" : " of " + Words.name(caseName));
        int checks = monteCarlo.checks().size();
        if (agrees()) {
            return checks == 0
                    ? "None of the metrics can be sampled, so " + samples + " check nothing."
                    : "In " + samples + ", "
                            + (checks == 1
                                    ? title(monteCarlo.checks().get(0)) + " agrees"
                                    : (checks == 2 ? "both" : "all " + Words.number(checks)) + " sampled metrics agree")
                            + " with the linear result to within sampling error.";
        }
        List<String> faults = new ArrayList<>();
        if (monteCarlo.lost() > 0) {
            faults.add(Words.number(monteCarlo.lost()) + " crashed, missed entry or could not be targeted");
        }
        for (MonteCarlo.Check check : monteCarlo.checks()) {
            if (!check.agrees() && check.sampled() != null) {
                Scale scale = scale(check);
                faults.add(title(check) + " is " + scale.text(check.sampled()) + " against a linear "
                        + scale.textWithLevel(check.linear()));
            }
        }
        return "Linearity fails: in " + samples + ", " + Words.list(faults, 3)
                + ". Do not rely on the linear result for this case.";
    }

    /** A verdict for each metric. */
    public Table table() {
        List<List<Cell>> rows = new ArrayList<>();
        for (MonteCarlo.Check check : monteCarlo.checks()) {
            Scale scale = scale(check);
            double sampled = check.sampled() == null ? Double.NaN : check.sampled();
            rows.add(List.of(
                    Cell.of(metric(check).title()),
                    Cell.of(scale.label()),
                    scale.cell(check.linear()),
                    scale.cell(sampled),
                    Cell.change(check.linear(), sampled),
                    scale.cell(check.low()),
                    scale.cell(check.high()),
                    check.agrees() ? new Cell.Text("Agrees", Tone.GOOD) : new Cell.Text("Linearity fails", Tone.BAD)));
        }
        return new Table(
                "monte-carlo/" + caseName,
                "Monte Carlo against linear covariance: " + caseName,
                Words.capitalised(Words.count(monteCarlo.samples(), "sample")) + " from seed " + monteCarlo.seed()
                        + (monteCarlo.lost() == 0 ? "" : ", of which " + Words.number(monteCarlo.lost()) + " were lost")
                        + ". Sampling error alone would leave the sampled value between the lowest and the highest.",
                List.of(
                        Column.text("Metric"),
                        Column.text("Unit"),
                        Column.number("Linear", ""),
                        Column.number("Sampled", ""),
                        Column.number("Difference", ""),
                        Column.number("Lowest", ""),
                        Column.number("Highest", ""),
                        Column.text("Verdict")),
                rows);
    }

    /** For each plane, the samples over the linear ellipse. */
    public List<Plot> plots() {
        // Two metrics may name one instant in different words.
        Set<Ellipse> drawn = new HashSet<>();
        return monteCarlo.planes().stream()
                .filter(cloud -> drawn.add(cloud.plane().total()))
                .map(cloud -> {
                    Plane plane = new Plane(cloud.plane(), units);
                    return plane.plot(
                            "monte-carlo/" + caseName,
                            cloud.plane().title() + ", samples and linear ellipse: " + caseName,
                            "A 3σ ellipse holds 98.9% of a Gaussian’s samples.",
                            List.of(
                                    plane.points(
                                            "Nonlinear samples", Palette.at(0), Plot.Style.DOTS, cloud.x(), cloud.y()),
                                    plane.ellipse(
                                            "Linear covariance, 3σ",
                                            Palette.at(1),
                                            Plot.Style.LINE,
                                            cloud.plane().total())));
                })
                .toList();
    }

    private String title(MonteCarlo.Check check) {
        return Words.metric(metric(check));
    }

    private Scale scale(MonteCarlo.Check check) {
        return units.scale(metric(check).unit(), metric(check).level());
    }

    private Metric metric(MonteCarlo.Check check) {
        return results.metric(check.metric()).orElseThrow();
    }
}
