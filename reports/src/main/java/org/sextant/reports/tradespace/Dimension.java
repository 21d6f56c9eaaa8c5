package org.sextant.reports.tradespace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Factor;
import org.sextant.engine.result.Metric;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.figure.Axis;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Limit;
import org.sextant.reports.figure.Numbers;
import org.sextant.reports.figure.Scale;
import org.sextant.reports.figure.Table;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;

/** A factor or a metric, with a number for each case. For a factor whose levels are words, that is the level's position. */
public final class Dimension {
    private final String key;
    private final Kind kind;
    private final Axis axis;
    private final Scale scale;
    private final List<String> levels;
    private final List<Limit> limits;
    private final double[] values;
    private final double[] distinct;

    /** What a dimension measures. */
    public enum Kind {
        FACTOR,
        /** A metric of the suite itself, such as its mass. */
        BURDEN,
        /** Any other metric. */
        PERFORMANCE
    }

    private Dimension(
            String key, Kind kind, String name, Scale scale, List<String> levels, List<Limit> limits, double[] values) {
        this.key = key;
        this.kind = kind;
        this.scale = scale;
        this.levels = levels;
        this.limits = limits;
        this.values = values;
        distinct = DoubleStream.of(values)
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
        axis = levels.isEmpty() ? Axis.fitting(name, scale.label(), DoubleStream.of(distinct)) : Axis.linear(name, "");
    }

    static Dimension of(StudyResults results, Factor factor, Units units) {
        boolean words = factor.values().isEmpty();
        Scale scale = units.scale(words ? "" : factor.unit(), "");
        Map<String, Double> byLevel = new HashMap<>();
        for (int at = 0; at < factor.levels().size(); at++) {
            byLevel.put(
                    factor.levels().get(at),
                    words ? at : scale.of(factor.values().get(at)));
        }
        return new Dimension(
                "factor." + factor.name(),
                Kind.FACTOR,
                Words.heading(factor.name()),
                scale,
                words ? factor.levels() : List.of(),
                List.of(),
                numbers(results, each -> byLevel.getOrDefault(each.levels().get(factor.name()), Double.NaN)));
    }

    static Dimension of(StudyResults results, Metric metric, Units units) {
        Scale scale = units.scale(metric.unit(), metric.level());
        return new Dimension(
                "metric." + metric.id(),
                metric.of().equals("suite") ? Kind.BURDEN : Kind.PERFORMANCE,
                Words.metricTitle(metric),
                scale,
                List.of(),
                results.requirements().stream()
                        .filter(requirement -> requirement.metric().equals(metric.id()))
                        .map(requirement ->
                                new Limit("Limit " + scale.text(requirement.atMost()), scale.of(requirement.atMost())))
                        .toList(),
                numbers(results, each -> scale.of(each.values().getOrDefault(metric.id(), Double.NaN))));
    }

    /** Unique in its study, and the same in each run: {@code factor.NAME} or {@code metric.ID}. */
    public String key() {
        return key;
    }

    public Kind kind() {
        return kind;
    }

    public String name() {
        return axis.name();
    }

    public Axis axis() {
        return axis;
    }

    /** Empty unless it is a factor whose levels are words. */
    public List<String> levels() {
        return levels;
    }

    /** The requirements on it. */
    public List<Limit> limits() {
        return limits;
    }

    /** In the axis's unit; NaN where the case at that position has none. */
    public double at(int position) {
        return values[position];
    }

    public boolean has(int position) {
        return Double.isFinite(values[position]);
    }

    /** Such as "wide" or "1.25 km". */
    public String text(double value) {
        return levels.isEmpty() ? Numbers.brief(value, scale.unit()) : label(value);
    }

    /** As {@link #text}, with no unit. */
    String label(double value) {
        return levels.isEmpty()
                ? Numbers.brief(value)
                : levels.get((int) Math.max(0, Math.min(levels.size() - 1, Math.round(value))));
    }

    /** The values that cases take, in rising order. */
    public List<Double> distinct() {
        return DoubleStream.of(distinct).boxed().toList();
    }

    boolean varies() {
        return distinct.length > 1;
    }

    Table.Column column() {
        return levels.isEmpty() ? Table.Column.number(name(), axis.unit()) : Table.Column.text(name());
    }

    Cell cell(int position) {
        if (kind != Kind.FACTOR || !has(position)) {
            return Cell.of(at(position));
        }
        return levels.isEmpty() ? new Cell.Exact(at(position)) : Cell.of(label(at(position)));
    }

    /** Adding zero turns −0 into 0, which sorts and compares as one number. */
    private static double[] numbers(StudyResults results, ToDoubleFunction<CaseResult> value) {
        return results.cases().stream()
                .mapToDouble(each -> value.applyAsDouble(each) + 0.0)
                .toArray();
    }
}
