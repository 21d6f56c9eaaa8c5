package org.sextant.engine.sensor.radio;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.BodyStates;
import org.sextant.engine.dynamics.body.SolarSystem;
import org.sextant.engine.input.Key;
import org.sextant.engine.sensor.Optics;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.unit.Dimension;

/**
 * A tracking station on the WGS 84 ellipsoid.
 *
 * @param position on the Earth's axes, as is {@code up}
 */
public record Station(String name, Vector3D position, Vector3D up, boolean transmits) {
    private static final double FLATTENING = 1 / 298.257223563;

    /** The body that stations stand on. */
    static final Body EARTH = SolarSystem.EARTH;

    public enum Role {
        TWO_WAY,
        RECEIVE_ONLY
    }

    @Key("One tracking station.")
    @Key.Label("Station")
    public record Site(
            @Key("The name under which results show it.") String name,

            @Key("Geodetic.") @Key.Range(of = Dimension.ANGLE, min = -Math.PI / 2, max = Math.PI / 2)
            double latitude,

            @Key("East.") @Key.Range(of = Dimension.ANGLE, min = -2 * Math.PI, max = 2 * Math.PI)
            double longitude,

            @Key("Above the WGS 84 ellipsoid.")
            @Key.Default("0 m")
            @Key.Range(of = Dimension.LENGTH, min = -500, max = 9000)
            double height,

            @Key("Whether it can transmit, or only listens for three-way Doppler.") @Key.Default("two-way")
            Role role) {}

    static Station read(Site site) {
        Vector3D up = new Vector3D(site.longitude(), site.latitude());
        double squaredEccentricity = FLATTENING * (2 - FLATTENING);
        double normal = EARTH.radius() / Math.sqrt(1 - squaredEccentricity * up.getZ() * up.getZ());
        Vector3D position =
                new Vector3D(normal + site.height(), up, -squaredEccentricity * normal * up.getZ(), Vector3D.PLUS_K);
        return new Station(site.name(), position, up, site.role() == Role.TWO_WAY);
    }

    /** In the mission's frame, with its position on the Earth's axes moved by an offset. */
    State state(BodyStates bodies, Vector3D offset) {
        Vector3D fromEarth = bodies.axes(EARTH).toInertial(position.add(offset));
        return bodies.state(EARTH).plus(new State(fromEarth, bodies.spin(EARTH).crossProduct(fromEarth)));
    }

    /** The sine of the vehicle's elevation. */
    double sine(ReferenceGeometry geometry) {
        Vector3D site = state(geometry.bodies(), Vector3D.ZERO).position();
        Vector3D line = geometry.vehicle().position().subtract(site);
        return line.normalize().dotProduct(geometry.bodies().axes(EARTH).toInertial(up));
    }

    /** Why it cannot see the vehicle; empty if it can. */
    String obstacle(ReferenceGeometry geometry, double mask) {
        if (sine(geometry) < Math.sin(mask)) {
            return "the vehicle is below its mask";
        }
        Vector3D line = geometry.lineTo(state(geometry.bodies(), Vector3D.ZERO).position());
        return new Optics(0, 0).obstacle(geometry, line.normalize(), line.getNorm(), EARTH);
    }
}
