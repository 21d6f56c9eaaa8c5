package org.sextant.engine.model.mission;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.time.Moment;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.SolarSystem;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.propagation.Arc;
import org.sextant.engine.dynamics.propagation.DescentPath;
import org.sextant.engine.dynamics.targeting.PatchPoint;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;
import org.sextant.engine.unit.Dimension;

/** The trajectory of a landing. */
@Key(
        "A landing on the Moon, from its speeds and altitudes joined by monotone cubics. Guidance holds the estimate on it.")
public record PoweredDescent(
        @Key("Two or more, in time order. The last is above the site.") @Key.Required @Key.Most(200)
        Given<List<Knot>> knots,

        @Key("Of the landing site.")
        @Key.Label("Site latitude")
        @Key.Range(of = Dimension.ANGLE, min = -Math.PI / 2, max = Math.PI / 2)
        double latitude,

        @Key("East, of the landing site.")
        @Key.Label("Site longitude")
        @Key.Range(of = Dimension.ANGLE, min = -2 * Math.PI, max = 2 * Math.PI)
        double longitude,

        @Key("The direction of travel at the site, clockwise from north.")
        @Key.Default("180 deg")
        @Key.Range(of = Dimension.ANGLE, min = -2 * Math.PI, max = 2 * Math.PI)
        double heading,

        Place place)
        implements ReferenceTrajectory {
    @Key("The descent at one time.")
    public record Knot(
            @Key("The time since the epoch.")
            @Key.Label("Time")
            @Key.Required
            @Key.Range(of = Dimension.DURATION, max = 7200)
            Given<Double> at,

            @Key("The horizontal speed over the surface.") @Key.Range(of = Dimension.SPEED, max = 5000)
            double speed,

            @Key("The height above the Moon's radius.") @Key.Range(of = Dimension.LENGTH, max = 1e6)
            double altitude) {}

    @Override
    public Body centralBody() {
        return SolarSystem.MOON;
    }

    @Override
    public List<PatchPoint> points(Environment environment) {
        Arc first = arcs(environment).get(0);
        return List.of(new PatchPoint(
                Moment.START, first.start(), environment.centre(), first.at(first.start()), Vector3D.ZERO, Set.of()));
    }

    List<Arc> arcs(Environment environment) {
        if (knots.get().size() < 2) {
            throw knots.fail("Give at least two knots.");
        }
        double[] times = column(knot -> knot.at().get());
        for (int index = 1; index < times.length; index++) {
            if (times[index] < times[index - 1] + 0.1) {
                throw knots.get().get(index).at().fail("Each knot must come at least 0.1 s after the one before it.");
            }
        }
        Axes upNorthWest =
                Axes.along(new Vector3D(longitude, latitude), new Vector3D(longitude, latitude + Math.PI / 2));
        return DescentPath.arcs(
                environment, times, column(Knot::speed), column(Knot::altitude), upNorthWest.turnedAboutX(-heading));
    }

    private double[] column(ToDoubleFunction<Knot> value) {
        return knots.get().stream().mapToDouble(value).toArray();
    }
}
