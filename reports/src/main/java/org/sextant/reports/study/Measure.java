package org.sextant.reports.study;

import java.util.Comparator;
import java.util.List;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Metric;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Limit;
import org.sextant.reports.figure.Scale;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;

/** A metric, with the way in which its numbers are shown. */
record Measure(Metric metric, Scale scale) {

    static Measure of(Metric metric, Units units) {
        return new Measure(metric, units.scale(metric.unit(), metric.level()));
    }

    static Measure of(StudyResults results, String id, Units units) {
        return of(results.metric(id).orElseThrow(), units);
    }

    String title() {
        return metric.title();
    }

    String chartTitle() {
        return Words.metricTitle(metric);
    }

    /** Its title for the middle of a sentence. */
    String words() {
        return Words.metric(metric);
    }

    /** Whether two cases lie closer than their inputs can be trusted. A ΔV is mostly its nominal part, and a mass is exact. */
    boolean ties(CaseResult one, CaseResult other) {
        double near = switch (metric.of()) {
            case "suite" -> 0;
            case "delta-v" -> 0.001;
            default -> 0.02;
        };
        return Math.abs(raw(one) - raw(other)) <= near * Math.min(raw(one), raw(other));
    }

    /** In the metric's own unit; NaN where the case has no value. */
    double raw(CaseResult each) {
        return each.values().getOrDefault(metric.id(), Double.NaN);
    }

    boolean has(CaseResult each) {
        return Double.isFinite(raw(each));
    }

    double shown(CaseResult each) {
        return scale.of(raw(each));
    }

    Cell cell(CaseResult each) {
        return scale.cell(raw(each));
    }

    String text(CaseResult each) {
        return scale.text(raw(each));
    }

    String textWithLevel(CaseResult each) {
        return scale.textWithLevel(raw(each));
    }

    /** The requirements on it, as lines for a chart. */
    List<Limit> limits(StudyResults results) {
        return results.requirements().stream()
                .filter(requirement -> requirement.metric().equals(metric.id()))
                .map(requirement ->
                        new Limit("Limit " + scale.stated(requirement.atMost()), scale.of(requirement.atMost())))
                .toList();
    }

    /** The cases that have a value, the best first. */
    List<CaseResult> ranked(List<CaseResult> cases) {
        return cases.stream()
                .filter(this::has)
                .sorted(Comparator.comparingDouble(this::raw))
                .toList();
    }
}
