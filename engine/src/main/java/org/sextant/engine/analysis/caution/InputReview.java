package org.sextant.engine.analysis.caution;

import java.util.List;
import java.util.stream.Stream;
import org.sextant.engine.dynamics.force.MissionForce;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.model.budget.DisturbanceModel;
import org.sextant.engine.model.budget.ErrorBudget;
import org.sextant.engine.model.budget.InitialConditions;
import org.sextant.engine.model.metric.MetricDefinition;
import org.sextant.engine.model.metric.MetricInputs;
import org.sextant.engine.model.metric.Plane;
import org.sextant.engine.model.metric.StateMetric;
import org.sextant.engine.model.mission.MissionProfile;
import org.sextant.engine.model.mission.Passes;
import org.sextant.engine.model.mission.PlannedBurn;
import org.sextant.engine.model.mission.Vehicle;
import org.sextant.engine.model.study.AllocationInputs;
import org.sextant.engine.sensor.Operation;
import org.sextant.engine.sensor.ScheduledSensor;
import org.sextant.engine.sensor.SensorInputs;
import org.sextant.engine.sensor.inertial.Accelerometers;

/** The cautions that one case's inputs show without being flown. */
public record InputReview(Scenario scenario, ErrorBudget budget, Cautions cautions) {

    /** With those that reading the budget and the sensors gave. */
    public static Cautions of(Scenario scenario) {
        Cautions cautions = scenario.sources().cautions().copy();
        InputReview review = new InputReview(scenario, scenario.budget().inputs(), cautions);
        if (scenario.profile().isPowered()) {
            review.descent();
        } else {
            review.coast();
        }
        review.errors();
        review.mission();
        review.failures();
        scenario.metrics().forEach(review::metric);
        return cautions;
    }

    private void descent() {
        InitialConditions initial = budget.initial();
        if (initial.dispersion().isStated()) {
            cautions.add(
                    initial.dispersion().place(),
                    "The initial dispersion is not flown: in a powered descent guidance is ideal, so the dispersion is the navigation error."
                            + " Put what the vehicle does not know under 'knowledge'.");
        }
        boolean hasGyro = scenario.sources().attitude().isActive();
        for (Accelerometers.Inputs unit : inertialUnits()) {
            if (!unit.attitude().isStated() && (hasGyro || !unit.misalignment().isStated())) {
                String why = hasGyro ? ", as the gyro's attitude error does not reach it" : "";
                String message = "'%s' is taken to know the direction of the thrust perfectly%s. Give its 'attitude'.";
                String name = unit.equipment().name();
                cautions.add(unit.attitude().place(), message.formatted(name, why));
            }
        }
    }

    private void coast() {
        cautions.unused(
                "only a powered descent has one. Give the errors of burns under 'engines'.", budget.thrustError());
        for (Accelerometers.Inputs unit : inertialUnits()) {
            String effect = unit.during().isStated()
                    ? "Here its bias and random walk add to the error, and nothing else of it counts."
                    : "On a coast the filter follows gravity alone, so it has no effect unless 'during' says when it drives.";
            String message =
                    "'%s' senses only a powered descent's thrust. %s Give the errors of burns under the budget's 'engines'.";
            cautions.add(
                    unit.equipment().place(), message.formatted(unit.equipment().name(), effect));
        }
    }

    private void errors() {
        if (!scenario.profile().hasTarget()) {
            cautions.unused("the mission has no target. Add one, or remove this key.", budget.target());
        } else if (!budget.target().isStated()) {
            cautions.add(
                    budget.target().place(),
                    "The budget gives no errors for the target, so it is taken to be known exactly. Give them under 'target', or zeros.");
        }
        if (!budget.disturbances().isStated() && !scenario.profile().isPowered() && measures()) {
            cautions.add(
                    budget.disturbances().place(),
                    "The budget lists no disturbances, so the filter's dynamics are perfect and it never forgets a measurement."
                            + " Add one, such as white noise; a density of zero says that none is meant.");
        }
        AllocationInputs allocation = scenario.study().allocation().get();
        if (allocation.limits() == AllocationInputs.Limits.MISSION) {
            cautions.unused(
                    "the limits are the mission's. Set 'limits: survivability', or remove this key.",
                    allocation.survivabilityFactor());
        }
    }

    private void mission() {
        MissionProfile mission = scenario.profile().inputs();
        for (PlannedBurn burn : mission.burns().get()) {
            if (!burn.deltaV().isStated()) {
                cautions.unused("it gives the axes of a typed 'delta-v', and there is none. Remove it.", burn.frame());
            }
        }
        for (Passes passes : mission.passes().get()) {
            if (passes instanceof Passes.Series rule && !rule.repeatsEvery().isStated()) {
                cautions.unused("the pass does not repeat. Give 'repeats-every', or remove this key.", rule.until());
            }
        }
        Stream<Operation> operations = scenario.instruments().stream().flatMap(each -> each.operation().stream());
        if (!mission.passes().get().isEmpty() && measures() && operations.noneMatch(Operation::keepsToPasses)) {
            cautions.add(
                    mission.passes().place(),
                    "No sensor keeps to the tracking passes, so they limit nothing. Set 'measures: in-passes' on those that should.");
        }
        mission.gravity().get().review(scenario.profile().environment(), cautions);
        for (MissionForce force : mission.forces()) {
            String name = force.listing().name();
            for (Vehicle vehicle : scenario.profile().pushedBy(force)) {
                if (budget.disturbances().get().stream()
                        .noneMatch(each -> each instanceof DisturbanceModel.ForceError error
                                && error.force().get().equals(name)
                                && each.acting().vehicle().equals(vehicle))) {
                    String message =
                            "The force '%s' on the %s is taken to be known exactly. Give the budget a disturbance of the type 'force-error' for it; a sigma of zero says that none is meant.";
                    String pushed = Vehicle.CHOICE.options().get(vehicle.index());
                    cautions.add(force.listing().place(), message.formatted(name, pushed));
                }
            }
        }
    }

    private void failures() {
        for (ScheduledSensor sensor : scenario.instruments()) {
            if (sensor.inputs() instanceof SensorInputs.Inertial unit
                    && !unit.failsAt().isStated()
                    && !scenario.study().selection().get().eachFailingAt().isStated()) {
                cautions.unused("it never fails. Give 'fails-at', or remove this key.", unit.onceFailed());
            }
        }
    }

    private void metric(MetricDefinition metric) {
        MetricInputs in = metric.inputs();
        if (!(metric instanceof StateMetric state)) {
            cautions.unused("it is not for a burn. Remove it.", in.craft(), in.sampled(), in.side(), in.takenAt());
            return;
        }
        cautions.unused("it is only for delta-v. Remove it.", in.sizeOf());
        if (state.timing() != StateMetric.Timing.MEAN) {
            cautions.unused("it is only for 'mean-over'. Remove it.", in.sampled());
        }
        if (state.timing() != StateMetric.Timing.AT) {
            cautions.unused("it is only for 'at'. Remove it.", in.side());
        }
        if (state.measure().plane() != Plane.ENTRY && state.atCrossing()) {
            cautions.unused(
                    "only entry quantities can be taken at a crossing. Choose one, or remove this key.", in.takenAt());
        }
    }

    private boolean measures() {
        return scenario.instruments().stream().anyMatch(ScheduledSensor::measures);
    }

    private List<Accelerometers.Inputs> inertialUnits() {
        return scenario.instruments().stream()
                .filter(each -> each.sensor().drives().isPresent() && each.inputs() instanceof Accelerometers.Inputs)
                .map(each -> (Accelerometers.Inputs) each.inputs())
                .toList();
    }
}
