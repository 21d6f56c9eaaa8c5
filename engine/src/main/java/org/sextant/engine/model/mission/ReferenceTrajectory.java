package org.sextant.engine.model.mission;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.targeting.MultipleShooting;
import org.sextant.engine.dynamics.targeting.PatchPoint;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.Placed;
import org.sextant.engine.unit.Dimension;

/** The ways to give a trajectory. Each comes down to patch points: one for a state, several for a whole path. */
public sealed interface ReferenceTrajectory extends Placed permits Orbit, PatchPoints, PoweredDescent, GivenStates {
    Body centralBody();

    List<PatchPoint> points(Environment environment);

    /** The names that it gives to moments, each with its place. */
    default Stream<Map.Entry<String, Place>> names() {
        return Stream.empty();
    }

    /** The arcs between its points, which is the slow part of flying a profile that has several. */
    default MultipleShooting.Solution join(Environment environment, List<PatchPoint> points) {
        return new MultipleShooting.Solution(points, List.of());
    }

    record Centre(
            @Key("The body that the trajectory is given about.") @Key.Default("moon") @Key.Word("centre")
            Given<Body> body) {}

    record Cartesian(
            @Key("On the EME2000 axes, from the centre.") @Key.Range(of = Dimension.LENGTH, min = -5e9, max = 5e9)
            Vector3D position,

            @Key("On the EME2000 axes, relative to the centre, before any burn.")
            @Key.Range(of = Dimension.SPEED, min = -5e4, max = 5e4)
            Vector3D velocity) {
        State state() {
            return new State(position, velocity);
        }
    }
}
