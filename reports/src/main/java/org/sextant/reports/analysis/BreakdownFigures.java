package org.sextant.reports.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.engine.result.Breakdown;
import org.sextant.engine.result.Breakdown.Source;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Ellipse;
import org.sextant.engine.result.Metric;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.figure.Axis;
import org.sextant.reports.figure.Bars;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Numbers;
import org.sextant.reports.figure.Palette;
import org.sextant.reports.figure.Plot;
import org.sextant.reports.figure.Scale;
import org.sextant.reports.figure.Table;
import org.sextant.reports.figure.Table.Column;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;

/** One case's metrics, split by error source. A group of sources keeps its colour in every chart. */
public final class BreakdownFigures {
    private static final int MOST_BARS = 15;
    private static final int MOST_ELLIPSES = 6;
    private static final double NEGLIGIBLE = 0.0005;
    static final String ALONE =
            "Each figure is what that part alone would cause. Their squares add up to the square of the total.";

    private final StudyResults results;
    private final String caseName;
    private final Breakdown breakdown;
    private final Units units;
    private final Palette palette;

    /** A source or a group, with the positions of its sources. */
    private record Part(String name, String group, List<Integer> sources) {
        double variance(Breakdown.Shares shares) {
            return sources.stream().mapToDouble(shares.variances()::get).sum();
        }

        double share(Breakdown.Shares shares) {
            return shares.variance() > 0 ? variance(shares) / shares.variance() : 0;
        }

        Ellipse ellipse(Breakdown.Ellipses ellipses) {
            return sources.stream()
                    .map(ellipses.shares()::get)
                    .reduce(
                            new Ellipse(0, 0, 0),
                            (a, b) -> new Ellipse(a.xx() + b.xx(), a.xy() + b.xy(), a.yy() + b.yy()));
        }
    }

    private BreakdownFigures(StudyResults results, String caseName, Breakdown breakdown, Units units) {
        this.results = results;
        this.caseName = caseName;
        this.breakdown = breakdown;
        this.units = units;
        palette = Palette.inOrder(groups());
    }

    /** Empty if the case has no breakdown. */
    public static Optional<BreakdownFigures> of(StudyResults results, CaseResult each, Units units) {
        return Optional.ofNullable(each.breakdown())
                .map(breakdown -> new BreakdownFigures(results, each.name(), breakdown, units));
    }

    /** A row for each of those cases' metrics and sources, to be filtered. Empty if none has a breakdown. */
    public static Optional<Table> list(StudyResults results, List<CaseResult> cases, Units units) {
        List<List<Cell>> rows = new ArrayList<>();
        for (CaseResult each : cases) {
            of(results, each, units)
                    .ifPresent(figures -> figures.metrics().forEach(metric -> figures.addRows(metric, rows)));
        }
        List<Column> columns = new ArrayList<>(Stream.of("Case", "Metric", "Group", "Source", "Unit")
                .map(Column::text)
                .toList());
        columns.addAll(List.of(Column.number("This source alone", ""), Column.number("Share of the variance", "")));
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Table("breakdown", "Breakdown", ALONE, columns, rows));
    }

    /** The metrics that are broken down, in the study's order. */
    public List<Metric> metrics() {
        return breakdown.metrics().stream()
                .flatMap(shares -> results.metric(shares.metric()).stream())
                .toList();
    }

    /** Without those that split just as an earlier one does, such as two statistics of the same burns. */
    public List<Metric> distinctMetrics() {
        Set<List<Double>> seen = new HashSet<>();
        return metrics().stream()
                .filter(metric -> seen.add(shares(metric).variances()))
                .toList();
    }

    public List<String> groups() {
        return breakdown.sources().stream().map(Source::group).distinct().toList();
    }

    /** Such as {@code #0072B2}. */
    public String colourOf(String group) {
        return palette.of(group);
    }

    /** Names the groups, and the single source, that cause most of a metric. */
    public String sentence(Metric metric) {
        Breakdown.Shares shares = shares(metric);
        String lead = (results.cases().size() == 1 ? "" : "With " + Words.name(caseName) + ", ");
        String subject = Words.metric(metric);
        if (!(shares.variance() > 0)) {
            return Words.capitalised(lead + "no error source reaches " + subject + ".");
        }
        List<Part> groups = ranked(byGroup(), shares);
        List<String> phrases = new ArrayList<>();
        double covered = 0;
        for (Part group : groups) {
            if (covered < 0.9 && phrases.size() < 3) {
                String of = phrases.isEmpty() ? " of the variance of " + subject + " comes" : "";
                phrases.add(Numbers.percent(group.share(shares)) + of + " from " + Words.inSentence(group.name()));
                covered += group.share(shares);
            }
        }
        Part largest = ranked(bySource(source -> true), shares).get(0);
        return Words.capitalised(lead + Words.list(phrases)
                + ". The largest single source is " + Words.inSentence(largest.name())
                + (shares.vectors().isEmpty() ? ", whose part is " : ", which alone gives ")
                + scale(metric).textWithLevel(alone(largest, shares)) + ".");
    }

    /** A bar for each group, the largest first. A bar's key is its group. */
    public Bars groupBars(Metric metric) {
        return bars(metric, "groups", "by group of sources", byGroup());
    }

    /** A bar for each source of one group. */
    public Bars sourceBars(Metric metric, String group) {
        return bars(
                metric,
                "group/" + group,
                "by source within " + Words.inSentence(group),
                bySource(source -> source.group().equals(group)));
    }

    /** A bar for each of the largest sources, whatever their group. */
    public Bars sourceBars(Metric metric) {
        return bars(metric, "sources", "by source", bySource(source -> true));
    }

    /** Every source, the largest first, and their total. */
    public Table table(Metric metric) {
        Breakdown.Shares shares = shares(metric);
        Scale scale = scale(metric);
        List<List<Cell>> rows = new ArrayList<>();
        for (Part source : ranked(bySource(each -> true), shares)) {
            rows.add(List.of(
                    Cell.of(label(source)),
                    Cell.of(Words.capitalised(source.group())),
                    scale.cell(alone(source, shares)),
                    new Cell.Percent(source.share(shares), false)));
        }
        rows.add(List.of(
                new Cell.Text("All sources", Cell.Tone.STRONG),
                Cell.empty(),
                new Cell.Amount(scale.of(shares.sigmas() * Math.sqrt(shares.variance())), Cell.Tone.STRONG),
                new Cell.Percent(shares.variance() > 0 ? 1 : 0, false)));
        return new Table(
                id(metric, "table"),
                title(metric, "by source"),
                note(metric),
                List.of(
                        Column.text("Source"),
                        Column.text("Group"),
                        Column.number("Alone", scale.label()),
                        Column.number("Share of the variance", "")),
                rows);
    }

    /** Each group's share of each metric's variance. */
    public Table overview() {
        List<Part> groups = byGroup().stream()
                .filter(group -> breakdown.metrics().stream().anyMatch(shares -> group.share(shares) >= NEGLIGIBLE))
                .toList();
        List<Column> columns = new ArrayList<>(List.of(Column.text("Metric")));
        groups.forEach(group -> columns.add(Column.number(Words.capitalised(group.name()), "")));
        List<List<Cell>> rows = new ArrayList<>();
        for (Metric metric : metrics()) {
            List<Cell> row = new ArrayList<>(List.of(Cell.of(metric.title())));
            groups.forEach(group -> row.add(new Cell.Percent(group.share(shares(metric)), false)));
            rows.add(row);
        }
        String note = groups.size() < groups().size() ? "Groups below 0.05% of every metric are left out." : "";
        return new Table("breakdown/" + caseName, "Share of each metric’s variance" + forCase(), note, columns, rows);
    }

    /** For each plane, the total ellipse and those of the largest groups. */
    public List<Plot> ellipses() {
        return ellipses("ellipses", byGroup(), true);
    }

    /** For each plane, the total ellipse and those of one group's largest sources. */
    public List<Plot> ellipses(String group) {
        return ellipses("ellipses/" + group, bySource(source -> source.group().equals(group)), false);
    }

    /** Position navigation error and position dispersion by group, if the study asked for them. */
    public List<Plot> overTime() {
        Breakdown.OverTime overTime = breakdown.overTime();
        return overTime == null
                ? List.of()
                : new BreakdownHistory(overTime, caseName, forCase(), palette, units).plots();
    }

    private List<Plot> ellipses(String id, List<Part> parts, boolean inGroupColours) {
        List<Plot> plots = new ArrayList<>();
        Set<Ellipse> drawn = new HashSet<>();
        for (Breakdown.Ellipses ellipses : breakdown.planes()) {
            // Two metrics may name one instant in different words.
            if (!drawn.add(ellipses.plane().total())) {
                continue;
            }
            Plane plane = new Plane(ellipses.plane(), units);
            Ellipse total = ellipses.plane().total();
            Function<Part, Double> size = part -> part.ellipse(ellipses).xx() / Math.max(total.xx(), Double.MIN_NORMAL)
                    + part.ellipse(ellipses).yy() / Math.max(total.yy(), Double.MIN_NORMAL);
            List<Plot.Series> series = new ArrayList<>();
            parts.stream()
                    .filter(part -> size.apply(part) >= NEGLIGIBLE)
                    .sorted(Comparator.comparing(size).reversed())
                    .limit(MOST_ELLIPSES)
                    .forEach(part -> series.add(plane.ellipse(
                            Words.capitalised(part.name()),
                            inGroupColours ? palette.of(part.group()) : Palette.at(series.size()),
                            Plot.Style.LINE,
                            part.ellipse(ellipses))));
            series.add(plane.ellipse("All sources", Palette.NEUTRAL, Plot.Style.DASHED, total));
            plots.add(plane.plot(
                    id + "/" + caseName,
                    ellipses.plane().title() + ", by " + (inGroupColours ? "group of sources" : "source") + forCase(),
                    "Each 3σ ellipse is what that part alone would cause. Parts too small to see are left out.",
                    series));
        }
        return plots;
    }

    private Bars bars(Metric metric, String id, String how, List<Part> parts) {
        Breakdown.Shares shares = shares(metric);
        Scale scale = scale(metric);
        List<Part> ranked = ranked(parts, shares);
        boolean ofAll = parts.stream().map(Part::group).distinct().count() > 1 && parts.size() > groups().size();
        List<Part> drawn = ranked.stream()
                .filter(part -> !ofAll || part.equals(ranked.get(0)) || part.share(shares) >= NEGLIGIBLE)
                .limit(MOST_BARS)
                .toList();
        List<Bars.Bar> bars = drawn.stream()
                .map(part -> new Bars.Bar(scale.of(alone(part, shares)), palette.of(part.group()), part.group()))
                .toList();
        return new Bars(
                id(metric, id),
                title(metric, how),
                note(metric) + " Percentages are shares of the variance."
                        + (drawn.size() < parts.size()
                                ? " These are the largest " + drawn.size() + " of " + parts.size() + "."
                                : ""),
                Axis.linear(
                        isDeltaV(metric) ? "Dispersion of the burns, RSS" : Words.metricTitle(metric), scale.label()),
                true,
                drawn.stream()
                        .map(part -> Words.shortened(Words.capitalised(part.name()), 40) + " ("
                                + Numbers.percent(part.share(shares)) + ")")
                        .toList(),
                List.of(new Bars.Series("Alone", Palette.at(0), bars)),
                List.of());
    }

    private void addRows(Metric metric, List<List<Cell>> rows) {
        Breakdown.Shares shares = shares(metric);
        Scale scale = scale(metric);
        List<Cell> shared =
                Stream.of(caseName, metric.title(), scale.label()).map(Cell::of).toList();
        for (Part source : ranked(bySource(each -> true), shares)) {
            rows.add(List.of(
                    shared.get(0),
                    shared.get(1),
                    Cell.of(Words.capitalised(source.group())),
                    Cell.of(label(source)),
                    shared.get(2),
                    scale.cell(alone(source, shares)),
                    new Cell.Percent(source.share(shares), false)));
        }
    }

    private List<Part> byGroup() {
        return groups().stream()
                .map(group -> new Part(
                        group,
                        group,
                        positions(source -> source.group().equals(group))
                                .boxed()
                                .toList()))
                .toList();
    }

    private List<Part> bySource(Predicate<Source> wanted) {
        return positions(wanted)
                .mapToObj(at -> {
                    Source source = breakdown.sources().get(at);
                    return new Part(
                            source.group() + ": " + Words.inSentence(source.label()), source.group(), List.of(at));
                })
                .toList();
    }

    private IntStream positions(Predicate<Source> wanted) {
        return IntStream.range(0, breakdown.sources().size())
                .filter(at -> wanted.test(breakdown.sources().get(at)));
    }

    private String label(Part source) {
        return Words.capitalised(
                breakdown.sources().get(source.sources().get(0)).label());
    }

    private Breakdown.Shares shares(Metric metric) {
        return breakdown.metrics().stream()
                .filter(shares -> shares.metric().equals(metric.id()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + metric.title() + "' is not broken down."));
    }

    private Scale scale(Metric metric) {
        return units.scale(metric.unit(), Numbers.brief(shares(metric).sigmas()) + "-sigma");
    }

    private String id(Metric metric, String view) {
        return "breakdown/" + caseName + "/" + metric.id() + "/" + view;
    }

    private String title(Metric metric, String how) {
        return Words.metricTitle(metric) + ", " + how + forCase();
    }

    private String forCase() {
        return results.cases().size() == 1 ? "" : ": " + caseName;
    }

    private String note(Metric metric) {
        if (!isDeltaV(metric) && shares(metric).vectors().isEmpty()) {
            return "A maximum is split where it occurs, and a mean by each part’s share at each time. The squares add up to the square of the total.";
        }
        return ALONE
                + (isDeltaV(metric)
                        ? " For ΔV that total is the dispersion of the burns, without their nominal size."
                        : "");
    }

    private static boolean isDeltaV(Metric metric) {
        return metric.of().equals("delta-v");
    }

    private static List<Part> ranked(List<Part> parts, Breakdown.Shares shares) {
        return parts.stream()
                .sorted(Comparator.comparingDouble(part -> -part.variance(shares)))
                .toList();
    }

    private static double alone(Part part, Breakdown.Shares shares) {
        return shares.sigmas() * Math.sqrt(Math.max(0, part.variance(shares)));
    }
}
