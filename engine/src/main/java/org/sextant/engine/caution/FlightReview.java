package org.sextant.engine.caution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.analysis.Scenario;
import org.sextant.engine.budget.Budget;
import org.sextant.engine.budget.Disturbance;
import org.sextant.engine.budget.ThrustErrors;
import org.sextant.engine.error.ErrorTerm;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.input.Values;
import org.sextant.engine.metric.BurnMetric;
import org.sextant.engine.metric.MetricDefinition;
import org.sextant.engine.metric.StateMetric;
import org.sextant.engine.mission.Burn;
import org.sextant.engine.mission.Clock;
import org.sextant.engine.mission.Mission;
import org.sextant.engine.mission.Passes;
import org.sextant.engine.mission.Window;
import org.sextant.engine.sensor.Instrument;
import org.sextant.engine.sensor.Scene;
import org.sextant.engine.sky.Body;
import org.sextant.engine.trajectory.Trajectory;
import org.sextant.engine.trajectory.World;

/** The cautions that show once a case's mission has been flown, and its times are known. */
public final class FlightReview {
    /** In metres from the Earth: the Moon's sphere of influence comes no nearer. */
    private static final double FAR_FROM_THE_MOON = 280_000e3;

    private static final String OUTSIDE = "it lies outside the analysis. Move it, or remove it.";

    private final Scenario scenario;
    private final Mission mission;
    private final Clock clock;
    private final Values budget;
    private final Values profile;
    private final Cautions cautions;

    private FlightReview(Scenario scenario, Mission mission, Cautions cautions) {
        this.scenario = scenario;
        this.mission = mission;
        this.cautions = cautions;
        clock = mission.clock();
        budget = scenario.study().group("budget");
        profile = scenario.study().group("mission");
    }

    public static void addTo(Cautions cautions, Scenario scenario, Mission mission) {
        FlightReview review = new FlightReview(scenario, mission, cautions);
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
        Optional<Values> engine = ThrustErrors.engine(budget);
        List<Values> idle = new ArrayList<>(budget.list("engines"));
        if (scenario.sensed().unsensed().windows(clock).isEmpty()) {
            cautions.unused(budget, "accelerometers drive the whole descent. Remove it.", ThrustErrors.KEY);
        } else if (engine.isPresent()) {
            Values first = idle.remove(0);
            cautions.unused(
                    first,
                    "only an engine's scale factor and pointing act through a descent. Remove it.",
                    "noise",
                    "bias",
                    "fixed-magnitude",
                    "fixed-pointing",
                    "accelerometer-bias");
            Stream.of("scale-factor", "pointing")
                    .filter(key -> !first.has(key))
                    .forEach(key -> cautions.add(
                            first.place(key),
                            "The filter propagates with the commanded thrust, whose '" + key
                                    + "' is taken to be perfect. Give it for '" + first.name() + "', or a zero."));
        } else if (!budget.has(ThrustErrors.KEY)) {
            cautions.add(
                    budget.place(ThrustErrors.KEY),
                    "Where no accelerometers drive the descent, the filter has only the commanded thrust. Its error is assumed to be "
                            + ThrustErrors.ASSUMED + " on each axis. Give the budget's '" + ThrustErrors.KEY
                            + "', or add accelerometers.");
        }
        idle.forEach(
                each -> cautions.add(
                        each.place(),
                        "The engine '" + each.name()
                                + "' has no effect: a descent's guidance is ideal, and takes out all that the filter knows of. Remove it."));
    }

    /** RTN follows the inertial velocity, which near rest is the surface's. */
    private void landingAxes() {
        for (MetricDefinition metric : scenario.metrics()) {
            if (metric instanceof StateMetric state && state.measure().word().matches(".*-(transverse|normal)")) {
                Scene scene = Scene.of(mission, state.window(mission).to());
                Vector3D up = scene.vehicle().position().normalize();
                Vector3D overGround = scene.overGround(scene.vehicle());
                if (5 * scene.vehicle().velocity().distance(overGround)
                        > overGround.crossProduct(up).getNorm()) {
                    cautions.add(
                            metric.values().place("quantity"),
                            "'" + metric.id()
                                    + "' is read where the vehicle is nearly at rest, so its transverse axis follows the Moon's own turning, to the east, and not the approach."
                                    + " Use the horizontal quantity.");
                }
            }
        }
    }

    private void engines() {
        List<Values> engines = budget.list("engines");
        if (engines.isEmpty() && !mission.burns().isEmpty()) {
            cautions.add(
                    budget.place("engines"),
                    "The budget has no engine, so every burn is perfect. Add one under 'engines'; errors of zero say that none are meant.");
        }
        for (Values engine : engines) {
            List<Burn> made = mission.burns().stream()
                    .filter(burn -> engine.name()
                            .equals(burn.engine().isEmpty() ? engines.get(0).name() : burn.engine()))
                    .toList();
            if (made.isEmpty()) {
                cautions.add(
                        engine.place(),
                        "The engine '" + engine.name() + "' has no effect: "
                                + (mission.burns().isEmpty()
                                        ? "the analysis has no burn. Add one, or remove the engine."
                                        : "no burn names it, and the others use the first. Give a burn's 'engine', or remove it."));
            } else if (made.stream().allMatch(burn -> burn.nominal().getNorm() == 0)
                    && engine.is("sized-on", "nominal")) {
                cautions.unused(
                        engine,
                        "it is sized on the nominal burn, and its burns have none. Set 'sized-on: commanded'.",
                        "scale-factor",
                        "pointing",
                        "accelerometer-bias");
            }
        }
    }

    private void burns() {
        for (Values burn : profile.list("burns")) {
            if (burn.has("at")
                    && clock.time(burn.when("at")) > clock.end() + Trajectory.INSTANT
                    && !isAimedPast(burn)) {
                cautions.add(
                        burn.place("at"),
                        "The burn '" + burn.name()
                                + "' comes after the end of the analysis, so no result counts it. Move the end, or remove the burn.");
            }
        }
        for (MetricDefinition metric : scenario.metrics()) {
            if (metric instanceof BurnMetric && mission.burns().isEmpty()) {
                cautions.add(
                        metric.values().place(),
                        "The metric '" + metric.id()
                                + "' is zero, as the analysis has no impulsive burn. Add burns, or remove it.");
            }
        }
    }

    /** Such a burn shapes the reference, or marks the time, that an earlier burn aims at. */
    private boolean isAimedPast(Values later) {
        double time = clock.time(later.when("at"));
        return mission.burns().stream()
                .map(Burn::guidance)
                .anyMatch(guidance -> guidance != null && guidance.aim().time() >= time - Trajectory.INSTANT);
    }

    private void times() {
        for (Disturbance disturbance : scenario.budget().disturbances()) {
            if (disturbance.windows(clock).stream().noneMatch(this::isFlown)) {
                cautions.unused(disturbance.term().source().knobs().get(0).owner(), OUTSIDE, "during");
            }
        }
        List<Window> earlier = new ArrayList<>();
        for (Values region : budget.list("stated-navigation")) {
            Window window = clock.window(region.during("during"));
            if (Window.without(List.of(window), earlier).stream().noneMatch(this::isFlown)) {
                cautions.unused(
                        region,
                        isFlown(window) ? "regions listed before it cover it. Move it, or remove it." : OUTSIDE,
                        "during");
            }
            earlier.add(window);
        }
        for (Values rule : profile.list("passes")) {
            if (Passes.schedule(
                            List.of(rule),
                            clock,
                            mission.burns().stream().map(Burn::time).toList())
                    .isEmpty()) {
                cautions.add(
                        rule.place(),
                        "The passes '" + rule.name()
                                + "' have no effect: none of them lies within the analysis. Move them, or remove them.");
            }
        }
        for (Instrument instrument : scenario.suite().instruments()) {
            Values sensor = instrument.values();
            if (sensor.has("fails-at") && clock.time(sensor.when("fails-at")) > clock.end() + Trajectory.INSTANT) {
                cautions.unused(sensor, OUTSIDE, "fails-at");
            }
        }
    }

    private void redraws() {
        for (ErrorTerm term : scenario.sources().terms()) {
            if (!term.process().redraws().stream().map(clock::time).allMatch(mission.span()::contains)) {
                cautions.add(
                        term.source().place("redrawn-at"),
                        "A time at which " + term.source().inWords()
                                + " is redrawn lies outside the analysis, and has no effect. Move it, or remove it.");
            }
        }
    }

    private void inertialUnits() {
        for (Instrument unit : scenario.suite().instruments()) {
            List<Disturbance> errors = scenario.sensed().ofUnits().getOrDefault(unit.name(), List.of());
            if (!errors.isEmpty()
                    && errors.get(0).windows(clock).isEmpty()
                    && !unit.values().has("fails-at")) {
                cautions.add(
                        unit.values().place(),
                        "'" + unit.name()
                                + "' never drives the filter, which uses the first listed unit that is working. Remove it, or say when each works with 'during'.");
            }
        }
    }

    /** The Moon is the default body, and the only one whose gravity errors are modelled. */
    private void bodies() {
        if (mission.world().centre() == Body.MOON || visitsTheMoon()) {
            return;
        }
        for (Values disturbance : budget.list("disturbances")) {
            if (disturbance.section().name().endsWith("gravity")) {
                cautions.add(
                        disturbance.place(),
                        "'" + disturbance.name()
                                + "' is an error of the Moon's gravity, and this trajectory stays about the Earth. Use the type 'acceleration' instead.");
            }
        }
        Stream.of(
                        profile.list("events").stream(),
                        profile.list("burns").stream()
                                .filter(burn -> burn.has("aim"))
                                .map(burn -> burn.group("aim")),
                        scenario.suite().instruments().stream().map(Instrument::values))
                .flatMap(Function.identity())
                .filter(each ->
                        each.section().parameter("body").isPresent() && !each.has("body") && each.is("body", "moon"))
                .forEach(
                        each -> cautions.add(
                                each.place("body"),
                                (each.has("name") ? "'" + each.name() + "'" : "This aim")
                                        + " is about the Moon, as it names no body, and this trajectory stays about the Earth. Give its 'body'."));
    }

    private void ephemeris() {
        if (!budget.has(Budget.EPHEMERIS)) {
            return;
        }
        World world = mission.world();
        Set<Body> centres = mission.trajectory().arcs().stream()
                .flatMap(arc -> arc.knots().stream())
                .map(knot -> world.dominant(world.sky(knot.time()), knot.state().position()))
                .collect(Collectors.toSet());
        boolean tracked = scenario.suite().instruments().stream()
                .anyMatch(each -> each.values().section().parameter("ephemeris").isPresent());
        if (!centres.contains(Body.MOON) || (centres.size() == 1 && !tracked)) {
            cautions.unused(
                    budget,
                    "it counts only on crossing the Moon's sphere of influence, and for ground tracking within it. Remove it.",
                    Budget.EPHEMERIS);
        }
    }

    private boolean visitsTheMoon() {
        World world = mission.world();
        return mission.trajectory().arcs().stream()
                .flatMap(arc -> arc.knots().stream())
                .filter(knot -> knot.state().position().getNorm() > FAR_FROM_THE_MOON)
                .anyMatch(knot ->
                        world.dominant(world.sky(knot.time()), knot.state().position()) == Body.MOON);
    }

    private boolean isFlown(Window window) {
        return window.overlap(mission.span()).isPresent();
    }
}
