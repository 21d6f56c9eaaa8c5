package org.sextant.engine.caution;

import java.util.List;
import org.sextant.engine.analysis.Scenario;
import org.sextant.engine.budget.ThrustErrors;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.input.Values;
import org.sextant.engine.metric.MetricDefinition;
import org.sextant.engine.metric.Plane;
import org.sextant.engine.metric.StateMetric;
import org.sextant.engine.sensor.Instrument;
import org.sextant.engine.sky.Body;

/** The cautions that one case's inputs show without being flown. */
public final class InputReview {
    private final Scenario scenario;
    private final Values study;
    private final Values budget;
    private final Values mission;
    private final Cautions cautions;

    private InputReview(Scenario scenario) {
        this.scenario = scenario;
        study = scenario.study();
        budget = study.group("budget");
        mission = study.group("mission");
        cautions = scenario.sources().cautions().copy();
    }

    /** With those that reading the budget and the sensors gave. */
    public static Cautions of(Scenario scenario) {
        InputReview review = new InputReview(scenario);
        if (scenario.profile().isPowered()) {
            review.descent();
        } else {
            review.coast();
        }
        review.budget();
        review.mission();
        review.failures();
        scenario.metrics().forEach(review::metric);
        return review.cautions;
    }

    private void descent() {
        Values initial = budget.group("initial");
        if (initial.has("dispersion")) {
            cautions.add(
                    initial.place("dispersion"),
                    "The initial dispersion is not flown: in a powered descent guidance is ideal, so the dispersion is the navigation error."
                            + " Put what the vehicle does not know under 'knowledge'.");
        }
        boolean hasGyro = scenario.sources().attitude().isActive();
        for (Values unit : inertialUnits()) {
            if (!unit.has("attitude") && (hasGyro || !unit.has("misalignment"))) {
                cautions.add(
                        unit.place("attitude"),
                        "'" + unit.name() + "' is taken to know the direction of the thrust perfectly"
                                + (hasGyro ? ", as the gyro's attitude error does not reach it" : "")
                                + ". Give its 'attitude'.");
            }
        }
    }

    private void coast() {
        cautions.unused(
                budget, "only a powered descent has one. Give the errors of burns under 'engines'.", ThrustErrors.KEY);
        for (Values unit : inertialUnits()) {
            cautions.add(
                    unit.place(),
                    "'" + unit.name() + "' senses only a powered descent's thrust. "
                            + (unit.has("during")
                                    ? "Here its bias and random walk add to the error, and nothing else of it counts."
                                    : "On a coast the filter follows gravity alone, so it has no effect unless 'during' says when it drives.")
                            + " Give the errors of burns under the budget's 'engines'.");
        }
    }

    private void budget() {
        if (!scenario.profile().hasTarget()) {
            cautions.unused(budget, "the mission has no target. Add one, or remove this key.", "target");
        } else if (!budget.has("target")) {
            cautions.add(
                    budget.place("target"),
                    "The budget gives no errors for the target, so it is taken to be known exactly. Give them under 'target', or zeros.");
        }
        if (!budget.has("disturbances")
                && !scenario.profile().isPowered()
                && scenario.suite().instruments().stream().anyMatch(Instrument::measures)) {
            cautions.add(
                    budget.place("disturbances"),
                    "The budget lists no disturbances, so the filter's dynamics are perfect and it never forgets a measurement."
                            + " Add one, such as white noise; a density of zero says that none is meant.");
        }
        Values allocation = study.group("allocation");
        if (allocation.has("survivability-factor") && allocation.is("limits", "mission")) {
            cautions.unused(
                    allocation,
                    "the limits are the mission's. Set 'limits: survivability', or remove this key.",
                    "survivability-factor");
        }
    }

    private void mission() {
        for (Values burn : mission.list("burns")) {
            if (!burn.has("delta-v")) {
                cautions.unused(burn, "it gives the axes of a typed 'delta-v', and there is none. Remove it.", "frame");
            }
        }
        for (Values rule : mission.list("passes")) {
            if (!rule.has("repeats-every")) {
                cautions.unused(rule, "the pass does not repeat. Give 'repeats-every', or remove this key.", "until");
            }
        }
        if (!mission.list("passes").isEmpty()
                && scenario.suite().instruments().stream().anyMatch(Instrument::measures)
                && scenario.suite().instruments().stream()
                        .map(Instrument::values)
                        .noneMatch(sensor -> sensor.has("interval") && sensor.is("measures", "in-passes"))) {
            cautions.add(
                    mission.place("passes"),
                    "No sensor keeps to the tracking passes, so they limit nothing. Set 'measures: in-passes' on those that should.");
        }
        Values gravity = mission.group("gravity");
        for (Body body : List.of(Body.MOON, Body.EARTH)) {
            String key = body == Body.MOON ? "lunar-harmonics" : "earth-harmonics";
            if (!scenario.profile().world().bodies().contains(body) && !gravity.is(key, "none")) {
                cautions.unused(
                        gravity,
                        "the " + body.label()
                                + " does not attract in this mission. Set 'third-bodies: yes', or remove this key.",
                        key);
            }
        }
        if (!scenario.profile().world().bodies().contains(Body.MOON)) {
            cautions.unused(
                    gravity,
                    "the Moon does not attract in this mission. Set 'third-bodies: yes', or remove this key.",
                    "moon-gm");
        }
    }

    private void failures() {
        for (Instrument instrument : scenario.suite().instruments()) {
            if (!instrument.values().has("fails-at")
                    && !study.group("selection").has("each-failing-at")) {
                cautions.unused(
                        instrument.values(), "it never fails. Give 'fails-at', or remove this key.", "once-failed");
            }
        }
    }

    private void metric(MetricDefinition metric) {
        Values values = metric.values();
        if (!(metric instanceof StateMetric state)) {
            cautions.unused(values, "it is not for a burn. Remove it.", "craft", "sampled", "side", "taken-at");
            return;
        }
        cautions.unused(values, "it is only for delta-v. Remove it.", "size-of");
        if (state.timing() != StateMetric.Timing.MEAN) {
            cautions.unused(values, "it is only for 'mean-over'. Remove it.", "sampled");
        }
        if (state.timing() != StateMetric.Timing.AT) {
            cautions.unused(values, "it is only for 'at'. Remove it.", "side");
        }
        if (state.measure().plane() != Plane.ENTRY && state.atCrossing()) {
            cautions.unused(
                    values,
                    "only entry quantities can be taken at a crossing. Choose one, or remove this key.",
                    "taken-at");
        }
    }

    private List<Values> inertialUnits() {
        return scenario.suite().instruments().stream()
                .filter(each -> each.sensor().drives().isPresent())
                .map(Instrument::values)
                .toList();
    }
}
