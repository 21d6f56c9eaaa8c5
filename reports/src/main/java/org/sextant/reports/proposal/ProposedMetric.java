package org.sextant.reports.proposal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.result.Flight;
import org.sextant.engine.run.FlightRegime;
import org.sextant.engine.run.MissionFit;
import org.sextant.engine.unit.Digits;

/** A metric that suits a mission, ready to go into a study. */
public record ProposedMetric(Mapping metric) {

    public String id() {
        return metric.text("id").orElseThrow();
    }

    public String title() {
        return metric.text("title").orElseThrow();
    }

    public String unit() {
        return metric.text("unit").orElseThrow();
    }

    public String level() {
        return metric.text("level").orElseThrow();
    }

    /** The metrics for a mission, the one that best answers the question first. */
    public static List<ProposedMetric> of(ChosenPart mission, MissionFit fit, Question question) {
        Flight flight = fit.flight();
        List<ProposedMetric> metrics = new ArrayList<>();
        Proposals.entry(mission.tree())
                .ifPresent(event -> metrics.add(state(
                        "entry-fpa",
                        "Entry flight-path angle dispersion",
                        "dispersion",
                        "entry-flight-path-angle",
                        "at",
                        event,
                        "deg")));
        if (fit.regime() == FlightRegime.POWERED_DESCENT) {
            metrics.add(state(
                    "landing-position",
                    "Horizontal landing error",
                    "navigation-error",
                    "position-horizontal",
                    "at",
                    "end",
                    "m"));
        }
        if (mission.tree().has("target")) {
            metrics.add(new ProposedMetric(state(
                            "relative-position",
                            "Final relative position error",
                            "navigation-error",
                            "position-rss",
                            "at",
                            "end",
                            "m")
                    .metric
                    .put("craft", "relative")));
        }
        // In revolutions, the span follows an orbit that a factor changes.
        Matcher revolutions = Pattern.compile("(\\d+(?:\\.\\d+)?) ?rev").matcher(Trees.text(mission.tree(), "end"));
        String secondHalf = "last "
                + (revolutions.matches() && !mission.tree().has("start")
                        ? Digits.significant(Double.parseDouble(revolutions.group(1)) / 2, 3) + " rev"
                        : Digits.significant((flight.end() - flight.start()) / 2, 3) + " h");
        metrics.add(state(
                "mean-position",
                "Mean position error",
                "navigation-error",
                "position-rss",
                "mean-over",
                secondHalf,
                "km"));
        metrics.add(state(
                "largest-position",
                "Largest position error",
                "navigation-error",
                "position-rss",
                "max-over",
                secondHalf,
                "km"));
        metrics.add(
                state("final-position", "Final position error", "navigation-error", "position-rss", "at", "end", "km"));
        metrics.add(state(
                "final-velocity", "Final velocity error", "navigation-error", "velocity-rss", "at", "end", "m/s"));
        metrics.add(state(
                "final-dispersion", "Final position dispersion", "dispersion", "position-rss", "at", "end", "km"));
        List<String> burns = Trees.items(mission.tree(), "burns").stream()
                .map(burn -> Trees.text(burn, "name"))
                .toList();
        if (!burns.isEmpty()) {
            flight.marks().stream()
                    .filter(mark -> mark.burn() && burns.contains(mark.name()))
                    .findFirst()
                    .ifPresent(first -> metrics.add(new ProposedMetric(
                            deltaV("dv-first", first.name() + " ΔV").put("burn", first.name()))));
            metrics.add(
                    question == Question.INJECTION ? 0 : metrics.size(),
                    new ProposedMetric(deltaV("dv-total", "Total ΔV").put("quantity", "total")));
        }
        return metrics;
    }

    /** Its span, for people, if it has one. */
    public String span() {
        return metric.text("mean-over")
                .or(() -> metric.text("max-over"))
                .map(span -> "over the " + span + ", ")
                .orElse("");
    }

    private static ProposedMetric state(
            String id, String title, String of, String quantity, String timing, String when, String unit) {
        return new ProposedMetric(Mapping.EMPTY
                .put("id", id)
                .put("title", title)
                .put("of", of)
                .put("quantity", quantity)
                .put(timing, when)
                .put("unit", unit)
                .put("level", "3-sigma"));
    }

    private static Mapping deltaV(String id, String title) {
        return Mapping.EMPTY
                .put("id", id)
                .put("title", title)
                .put("of", "delta-v")
                .put("unit", "m/s")
                .put("level", "99.73%");
    }
}
