package org.sextant.engine.model.mission;

import java.util.List;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.Conic;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.time.Moment;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.targeting.PatchPoint;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.unit.Dimension;

/** A trajectory that is given by its state at the epoch. */
public sealed interface Orbit extends ReferenceTrajectory permits Orbit.Circular, Orbit.Elements, Orbit.StateVector {
    Centre about();

    /** At the epoch, from the central body. */
    State state(Environment environment);

    @Override
    default Body centralBody() {
        return about().body().get();
    }

    @Override
    default List<PatchPoint> points(Environment environment) {
        return List.of(
                new PatchPoint(Moment.EPOCH, 0, environment.centre(), state(environment), Vector3D.ZERO, Set.of()));
    }

    enum ReferencePlane {
        EQUATOR,
        EME2000;
        public static final Type.Choice CHOICE = Type.choice("equator", "EME2000");
    }

    record Orientation(
            @Key("The tilt of the orbit to the reference plane.")
            @Key.Default("0 deg")
            @Key.Range(of = Dimension.ANGLE, max = Math.PI)
            double inclination,

            @Key("The right ascension of the ascending node.")
            @Key.Label("Ascending node")
            @Key.Default("0 deg")
            @Key.Range(of = Dimension.ANGLE, min = -2 * Math.PI, max = 2 * Math.PI)
            double node,

            @Key(
                    "What the angles refer to: the central body's equator at the epoch, with x nearest the equinox, or EME2000.")
            @Key.Label("Reference plane")
            @Key.Default("equator")
            @Key.Last
            ReferencePlane plane) {
        /** With x at the ascending node and z along the orbit's normal. */
        Axes axes(Environment environment) {
            Axes reference = plane == ReferencePlane.EQUATOR
                    ? Axes.aboutPole(
                            environment.bodies(0).axes(environment.centre()).z())
                    : Axes.INERTIAL;
            return reference.turnedAboutZ(node).turnedAboutX(inclination);
        }
    }

    @Key("An orbit that is circular at the epoch.")
    @Key.Word("circular-orbit")
    record Circular(
            @Key("The height above the central body's radius.") @Key.Range(of = Dimension.LENGTH, min = 1, max = 5e9)
            double altitude,

            Centre about,

            Orientation orientation,

            @Key("The angle from the node at the epoch.")
            @Key.Default("0 deg")
            @Key.Range(of = Dimension.ANGLE, min = -2 * Math.PI, max = 2 * Math.PI)
            double argumentOfLatitude,

            Place place)
            implements Orbit {
        @Override
        public State state(Environment environment) {
            double radius = environment.radius(environment.centre()) + altitude;
            return Conic.stateAt(
                    environment.mu(environment.centre()), radius, 0, argumentOfLatitude, orientation.axes(environment));
        }
    }

    @Key("Osculating elements at the epoch.")
    @Key.Label("Orbital elements")
    record Elements(
            @Key("Negative for a hyperbola.")
            @Key.Label("Semi-major axis")
            @Key.Range(of = Dimension.LENGTH, min = -5e9, max = 5e9)
            double semiMajorAxis,

            @Key("0 for a circle, above 1 for a hyperbola.") @Key.Required @Key.Range(max = 100)
            Given<Double> eccentricity,

            Centre about,

            Orientation orientation,

            @Key("The angle from the node to periapsis.")
            @Key.Default("0 deg")
            @Key.Range(of = Dimension.ANGLE, min = -2 * Math.PI, max = 2 * Math.PI)
            double argumentOfPeriapsis,

            @Key("The angle from periapsis at the epoch.")
            @Key.Default("0 deg")
            @Key.Range(of = Dimension.ANGLE, min = -2 * Math.PI, max = 2 * Math.PI)
            Given<Double> trueAnomaly,

            Place place)
            implements Orbit {
        @Override
        public State state(Environment environment) {
            double e = eccentricity.get();
            double semiLatusRectum = semiMajorAxis * (1 - e * e);
            if (semiLatusRectum <= 0) {
                throw eccentricity.fail(
                        "An ellipse has a positive semi-major axis and an eccentricity below 1; a hyperbola has a negative one and an eccentricity above 1.");
            }
            if (1 + e * Math.cos(trueAnomaly.get()) <= 0) {
                throw trueAnomaly.fail("This lies beyond the hyperbola's asymptote.");
            }
            Axes perifocal = orientation.axes(environment).turnedAboutZ(argumentOfPeriapsis);
            return Conic.stateAt(
                    environment.mu(environment.centre()), semiLatusRectum, e, trueAnomaly.get(), perifocal);
        }
    }

    @Key("A position and velocity at the epoch.")
    @Key.Word("state")
    @Key.Label("State vector")
    record StateVector(Centre about, Cartesian cartesian, Place place) implements Orbit {
        @Override
        public State state(Environment environment) {
            return cartesian.state();
        }
    }
}
