package org.sextant.engine.analysis.caution;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.input.Binder;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.When;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.model.budget.Disturbance;
import org.sextant.engine.model.budget.DisturbanceModel;
import org.sextant.engine.model.budget.EngineErrors;
import org.sextant.engine.model.budget.ErrorBudget;
import org.sextant.engine.model.budget.StatedNavigation;
import org.sextant.engine.model.budget.ThrustErrors;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.metric.BurnMetric;
import org.sextant.engine.model.metric.MetricDefinition;
import org.sextant.engine.model.metric.StateMetric;
import org.sextant.engine.model.mission.Burn;
import org.sextant.engine.model.mission.EventTimes;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.MissionProfile;
import org.sextant.engine.model.mission.Passes;
import org.sextant.engine.model.mission.PlannedBurn;
import org.sextant.engine.model.mission.Window;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.ScheduledSensor;
import org.sextant.engine.sensor.radio.GroundNetwork;

/** The cautions that show once a case's mission has been flown, and its times are known. */
record FlightReview(Scenario scenario, Mission mission, EventTimes clock, ErrorBudget budget, Cautions cautions) {

    private static final String OUTSIDE = "it lies outside the analysis. Move it, or remove it.";

    static void addTo(Cautions cautions, Scenario scenario, Mission mission) {
        ErrorBudget budget = scenario.budget().inputs();
        FlightReview review = new FlightReview(scenario, mission, mission.clock(), budget, cautions);
        if (scenario.profile().isPowered()) {
            review.thrust();
            review.landingAxes();
        } else {
            review.engines();
        }
        review.burns();
        review.times();
        review.redraws();
        review.inertialUnits();
        review.bodies();
        review.ephemeris();
    }

    private void thrust() {

        List<EngineErrors> idle = new ArrayList<>(budget.engines().get());
        if (scenario.sensed().unsensed().windows(clock).isEmpty()) {
            cautions.unused("accelerometers drive the whole descent. Remove it.", budget.thrustError());
        } else if (ThrustErrors.engine(budget).isPresent()) {
            EngineErrors first = idle.remove(0);
            String reason = "only an engine's scale factor and pointing act through a descent. Remove it.";
            cautions.unused(reason, first.noise(), first.bias(), first.fixedMagnitude(), first.fixedPointing());
            cautions.unused(reason, first.accelerometerBias());
            Stream.of(first.scaleFactor(), first.pointing())
                    .filter(key -> !key.isStated())
                    .forEach(key -> cautions.add(
                            key.place(),
                            "The filter propagates with the commanded thrust, whose '" + key.key()
                                    + "' is taken to be perfect. Give it for '" + first.name() + "', or a zero."));
        } else if (!budget.thrustError().isStated()) {
            String message =
                    "Where no accelerometers drive the descent, the filter has only the commanded thrust. Its error is assumed to be %s on each axis. Give the budget's 'thrust-error', or add accelerometers.";
            cautions.add(budget.thrustError().place(), message.formatted(ThrustErrors.ASSUMED));
        }
        for (EngineErrors each : idle) {
            String message =
                    "The engine '%s' has no effect: a descent's guidance is ideal, and takes out all that the filter knows of. Remove it.";
            cautions.add(each.place(), message.formatted(each.name()));
        }
    }

    /** RTN follows the inertial velocity, which near rest is the surface's. */
    private void landingAxes() {
        for (MetricDefinition metric : scenario.metrics()) {
            if (metric instanceof StateMetric state && state.measure().word().matches(".*-(transverse|normal)")) {
                ReferenceGeometry geometry =
                        ReferenceGeometry.of(mission, state.window(mission).to());
                Vector3D up = geometry.vehicle().position().normalize();
                Vector3D overGround = geometry.bodies().overGround(geometry.terrain(), geometry.vehicle());
                if (5 * geometry.vehicle().velocity().distance(overGround)
                        > overGround.crossProduct(up).getNorm()) {
                    String message =
                            "'%s' is read where the vehicle is nearly at rest, so its transverse axis follows the Moon's own turning, to the east, and not the approach. Use the horizontal quantity.";
                    cautions.add(metric.inputs().quantity().place(), message.formatted(metric.id()));
                }
            }
        }
    }

    private void engines() {
        List<EngineErrors> engines = budget.engines().get();
        if (engines.isEmpty() && !mission.burns().isEmpty()) {
            cautions.add(
                    budget.engines().place(),
                    "The budget has no engine, so every burn is perfect. Add one under 'engines'; errors of zero say that none are meant.");
        }
        for (EngineErrors engine : engines) {
            List<Burn> made = mission.burns().stream()
                    .filter(burn -> engine.name()
                            .equals(burn.engine().isEmpty() ? engines.get(0).name() : burn.engine()))
                    .toList();
            if (made.isEmpty()) {
                String reason = mission.burns().isEmpty()
                        ? "the analysis has no burn. Add one, or remove the engine."
                        : "no burn names it, and the others use the first. Give a burn's 'engine', or remove it.";
                cautions.add(engine.place(), "The engine '" + engine.name() + "' has no effect: " + reason);
            } else if (made.stream().allMatch(burn -> burn.nominal().getNorm() == 0)
                    && engine.sizedOn() == EngineErrors.SizedOn.NOMINAL) {
                String reason = "it is sized on the nominal burn, and its burns have none. Set 'sized-on: commanded'.";
                cautions.unused(reason, engine.scaleFactor(), engine.pointing(), engine.accelerometerBias());
            }
        }
    }

    private void burns() {
        for (PlannedBurn burn : scenario.profile().inputs().burns().get()) {
            if (isAfterTheEnd(burn.at()) && !isAimedPast(burn)) {
                String message =
                        "The burn '%s' comes after the end of the analysis, so no result counts it. Move the end, or remove the burn.";
                cautions.add(burn.at().place(), message.formatted(burn.name()));
            }
        }
        for (MetricDefinition metric : scenario.metrics()) {
            if (metric instanceof BurnMetric && mission.burns().isEmpty()) {
                String message =
                        "The metric '%s' is zero, as the analysis has no impulsive burn. Add burns, or remove it.";
                cautions.add(metric.inputs().place(), message.formatted(metric.id()));
            }
        }
    }

    /** Such a burn shapes the reference, or marks the time, that an earlier burn aims at. */
    private boolean isAimedPast(PlannedBurn later) {
        double time = clock.time(later.at().get());
        return mission.burns().stream()
                .map(Burn::guidance)
                .anyMatch(guidance -> guidance != null && guidance.time() >= time - Trajectory.INSTANT);
    }

    private void times() {
        for (Disturbance disturbance : scenario.budget().disturbances()) {
            if (disturbance.origin() instanceof DisturbanceModel model
                    && disturbance.windows(clock).stream().noneMatch(this::isFlown)) {
                cautions.unused(OUTSIDE, model.acting().during());
            }
        }
        List<Window> earlier = new ArrayList<>();
        for (StatedNavigation.Region region : budget.statedNavigation()) {
            Window window = clock.window(region.during().get());
            if (Window.without(List.of(window), earlier).stream().noneMatch(this::isFlown)) {
                cautions.unused(
                        isFlown(window) ? "regions listed before it cover it. Move it, or remove it." : OUTSIDE,
                        region.during());
            }
            earlier.add(window);
        }
        List<Double> burnTimes = mission.burns().stream().map(Burn::time).toList();
        for (Passes rule : scenario.profile().inputs().passes().get()) {
            if (Passes.schedule(List.of(rule), clock, burnTimes).isEmpty()) {
                String message =
                        "The passes '%s' have no effect: none of them lies within the analysis. Move them, or remove them.";
                cautions.add(rule.place(), message.formatted(rule.name()));
            }
        }
        for (ScheduledSensor sensor : scenario.instruments()) {
            if (isAfterTheEnd(sensor.inputs().failsAt())) {
                cautions.unused(OUTSIDE, sensor.inputs().failsAt());
            }
        }
    }

    private void redraws() {
        for (ErrorTerm term : scenario.sources().terms()) {
            if (!term.process().redraws().stream().map(clock::time).allMatch(mission.span()::contains)) {
                String message =
                        "A time at which %s is redrawn lies outside the analysis, and has no effect. Move it, or remove it.";
                cautions.add(
                        term.process().redraws().get(0).place(),
                        message.formatted(term.source().inWords()));
            }
        }
    }

    private void inertialUnits() {
        for (ScheduledSensor unit : scenario.instruments()) {
            List<Disturbance> errors = scenario.sensed().ofUnits().getOrDefault(unit.name(), List.of());
            if (!errors.isEmpty()
                    && errors.get(0).windows(clock).isEmpty()
                    && !unit.inputs().failsAt().isStated()) {
                String message =
                        "'%s' never drives the filter, which uses the first listed unit that is working. Remove it, or say when each works with 'during'.";
                cautions.add(unit.place(), message.formatted(unit.name()));
            }
        }
    }

    /** The terrain's body is the default one, and the only one whose gravity errors are modelled. */
    private void bodies() {
        Body terrain = mission.environment().terrain().body();
        if (mission.environment().centre() == terrain || visited().anyMatch(body -> body == terrain)) {
            return;
        }
        String elsewhere = ", and this trajectory stays about the "
                + mission.environment().centre().label();
        for (DisturbanceModel each : budget.disturbances().get()) {
            if (each.isOfGravity()) {
                cautions.add(
                        each.acting().place(),
                        "'" + each.acting().name() + "' is an error of the " + terrain.label() + "'s gravity"
                                + elsewhere + ". Use the type 'acceleration' instead.");
            }
        }
        MissionProfile profile = scenario.profile().inputs();
        List<?> aiming =
                List.of(profile.events(), profile.burns(), scenario.study().suite());
        Binder.inputs(aiming, Body.class)
                .filter(body -> !body.isStated() && body.get() == terrain)
                .forEach(body -> {
                    String owner = body.ownerName().isEmpty() ? "This aim" : "'" + body.ownerName() + "'";
                    String about = " is about the " + terrain.label() + ", as it names no body";
                    cautions.add(body.place(), owner + about + elsewhere + ". Give its 'body'.");
                });
    }

    private void ephemeris() {
        if (!budget.moonEphemeris().isStated()) {
            return;
        }
        List<Body> centres = visited().distinct().toList();
        boolean tracked = scenario.instruments().stream().anyMatch(each -> each.sensor() instanceof GroundNetwork);
        if (centres.stream().noneMatch(Body::isSatellite) || (centres.size() == 1 && !tracked)) {
            cautions.unused(
                    "it counts only on crossing the Moon's sphere of influence, and for ground tracking within it. Remove it.",
                    budget.moonEphemeris());
        }
    }

    /** The body whose sphere of influence holds the vehicle, at each knot. */
    private Stream<Body> visited() {
        return mission.trajectory().arcs().stream()
                .flatMap(arc -> arc.knots().stream())
                .map(knot -> mission.environment().dominant(knot.time(), knot.state()));
    }

    private boolean isAfterTheEnd(Given<When> time) {
        return time.isStated() && clock.time(time.get()) > clock.end() + Trajectory.INSTANT;
    }

    private boolean isFlown(Window window) {
        return window.overlap(mission.span()).isPresent();
    }
}
