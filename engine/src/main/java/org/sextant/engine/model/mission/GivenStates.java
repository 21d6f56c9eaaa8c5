package org.sextant.engine.model.mission;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.propagation.Arc;
import org.sextant.engine.dynamics.propagation.Propagator;
import org.sextant.engine.dynamics.targeting.MultipleShooting;
import org.sextant.engine.dynamics.targeting.PatchPoint;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;
import org.sextant.engine.unit.Dimension;

/** A trajectory given as states, each of which is flown as it stands until the next. Nothing is interpolated. */
@Key("States from a trajectory file. Each is flown until the next, and any jump between them is kept.")
@Key.Word("ephemeris")
@Key.Label("Imported ephemeris")
public record GivenStates(
        Centre about,

        @Key("Two or more, in time order.") @Key.Required @Key.Most(5000)
        Given<List<TimedState>> states,

        Place place)
        implements ReferenceTrajectory {
    @Key("A state from which the vehicle coasts until the next.")
    @Key.Label("State")
    public record TimedState(
            @Key("Makes it an event. The first, the last and those with a burn need one.")
            Given<String> name,

            @Key("The time since the epoch.")
            @Key.Label("Time")
            @Key.Required
            @Key.Range(of = Dimension.DURATION, max = 400 * 86_400)
            Given<Double> at,

            Cartesian cartesian,

            @Key("The burn at this state, on the EME2000 axes.")
            @Key.Label("Burn")
            @Key.Range(of = Dimension.SPEED, min = -2e4, max = 2e4)
            Given<Vector3D> deltaV,

            Place place) {}

    @Override
    public Body centralBody() {
        return about.body().get();
    }

    @Override
    public List<PatchPoint> points(Environment environment) {
        if (states.get().size() < 2) {
            throw states.fail("Give at least two states, or use the type 'state'.");
        }
        List<PatchPoint> points = new ArrayList<>();
        for (TimedState state : states.get()) {
            if (points.isEmpty()
                    || points.size() == states.get().size() - 1
                    || state.deltaV().isStated()) {
                state.name().need("The first state, the last and those with a burn are events.");
            }
            if (!points.isEmpty()
                    && state.at().get() < points.get(points.size() - 1).time() + 1e-3) {
                throw state.at().fail("Each state must come at least 1 ms after the one before it.");
            }
            Vector3D deltaV = state.deltaV().or(Vector3D.ZERO);
            State before = state.cartesian().state();
            points.add(new PatchPoint(state.name().or(""), state.at().get(), centralBody(), before, deltaV, Set.of()));
        }
        return points;
    }

    @Override
    public Stream<Map.Entry<String, Place>> names() {
        return states.get().stream()
                .flatMap(state -> state.name().stated().map(name -> Map.entry(name, state.place())).stream());
    }

    @Override
    public MultipleShooting.Solution join(Environment environment, List<PatchPoint> points) {
        List<Arc> arcs = new ArrayList<>();
        int knots = 0;
        for (int index = 0; index + 1 < points.size(); index++) {
            PatchPoint from = points.get(index);
            arcs.add(Propagator.propagate(
                    environment,
                    from.time(),
                    from.leaving(environment),
                    points.get(index + 1).time()));
            knots += arcs.get(index).knots().size();
            if (knots > Propagator.MAX_KNOTS) {
                throw Propagator.tooLong();
            }
        }
        return new MultipleShooting.Solution(
                points.stream().filter(point -> !point.name().isEmpty()).toList(), arcs);
    }
}
