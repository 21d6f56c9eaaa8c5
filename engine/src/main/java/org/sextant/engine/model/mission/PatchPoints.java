package org.sextant.engine.model.mission;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.targeting.MultipleShooting;
import org.sextant.engine.dynamics.targeting.PatchPoint;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;
import org.sextant.engine.unit.Dimension;

/** A trajectory that multiple shooting joins from first guesses. */
@Key(
        "Rough states along the way, which multiple shooting joins into one trajectory. The first point's centre is the mission's.")
public record PatchPoints(
        @Key("Two or more, in time order.") @Key.Required @Key.Most(50)
        Given<List<Point>> points,

        Place place) implements ReferenceTrajectory {
    @Key("A first guess of the state at a fixed time.")
    @Key.Label("Patch point")
    public record Point(
            @Key("The point's name, which is also an event.")
            String name,

            @Key("The time since the epoch.")
            @Key.Label("Time")
            @Key.Required
            @Key.Range(of = Dimension.DURATION, max = 400 * 86_400)
            Given<Double> at,

            Centre about,

            Cartesian cartesian,

            @Key("The burn at this point, on the EME2000 axes.")
            @Key.Label("Burn")
            @Key.Range(of = Dimension.SPEED, min = -2e4, max = 2e4)
            Given<Vector3D> deltaV,

            @Key("What the corrector must leave unchanged.") @Key.Most(3)
            List<PatchPoint.Hold> hold,

            Place place) {}

    @Override
    public Body centralBody() {
        if (points.get().size() < 2) {
            throw points.fail("Give at least two points, or use the type 'state'.");
        }
        return points.get().get(0).about().body().get();
    }

    @Override
    public List<PatchPoint> points(Environment environment) {
        List<PatchPoint> guesses = new ArrayList<>();
        for (Point point : points.get()) {
            if (!guesses.isEmpty()
                    && point.at().get() < guesses.get(guesses.size() - 1).time() + 1) {
                throw point.at().fail("Each point must come at least 1 s after the one before it.");
            }
            guesses.add(new PatchPoint(
                    point.name(),
                    point.at().get(),
                    point.about().body().get(),
                    point.cartesian().state(),
                    point.deltaV().or(Vector3D.ZERO),
                    new TreeSet<>(point.hold())));
        }
        return guesses;
    }

    @Override
    public Stream<Map.Entry<String, Place>> names() {
        return points.get().stream().map(point -> Map.entry(point.name(), point.place()));
    }

    @Override
    public MultipleShooting.Solution join(Environment environment, List<PatchPoint> guesses) {
        return MultipleShooting.converge(environment, guesses);
    }
}
