package org.sextant.engine.sensor.radio;

import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.BodyStates;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.Vehicle;
import org.sextant.engine.sensor.MeasuredState;
import org.sextant.engine.sensor.Partials;
import org.sextant.engine.sensor.ReferenceGeometry;

/**
 * The path of a signal between one station and the vehicle. A zenith delay grows along it as one over the sine of the
 * elevation: at the ground for the troposphere, and at a shell 350 km up for the ionosphere, which delays the range and
 * advances the carrier. Doppler sees the rate of that growth.
 */
final class GroundLeg {
    private static final double SHELL = Station.EARTH.radius() / (Station.EARTH.radius() + 350e3);

    /** The errors on one station's leg. The last three are shared by all stations. */
    record Errors(
            ErrorTerm position,
            ErrorTerm troposphere,
            ErrorTerm ionosphere,
            double nightShare,
            ErrorTerm pole,
            ErrorTerm rotation,
            Supplier<ErrorTerm> ephemeris) {}

    private final Station station;
    private final Errors errors;

    /** Null outside the Moon's sphere of influence, where the vehicle's state is taken from the Earth itself. */
    private final @Nullable ErrorTerm ephemeris;

    private final BodyStates bodies;
    private final Axes earth;
    private final double troposphere;
    private final double troposphereRate;
    private final double ionosphere;
    private final double ionosphereRate;

    GroundLeg(Station station, Errors errors, ReferenceGeometry geometry) {
        this.station = station;
        this.errors = errors;
        bodies = geometry.bodies();
        ephemeris = geometry.environment()
                        .dominant(bodies, geometry.vehicle().position())
                        .isSatellite()
                ? errors.ephemeris().get()
                : null;
        earth = bodies.axes(Station.EARTH);
        State relative = geometry.vehicle().minus(station.state(bodies, Vector3D.ZERO));
        Vector3D up = earth.toInertial(station.up());
        double sine = station.sine(geometry);
        double sineRate = Ranging.rateByPosition(relative).dotProduct(up)
                + relative.position()
                        .normalize()
                        .dotProduct(bodies.spin(Station.EARTH).crossProduct(up));
        troposphere = 1 / sine;
        troposphereRate = -sineRate / (sine * sine);
        double share = up.dotProduct(geometry.sunward(Station.EARTH)) > 0 ? 1 : errors.nightShare();
        double atShell = 1 - SHELL * SHELL * (1 - sine * sine);
        ionosphere = share / Math.sqrt(atShell);
        ionosphereRate = -ionosphere * SHELL * SHELL * sine * sineRate / atShell;
    }

    double range(MeasuredState conditions) {
        return relative(conditions).position().getNorm()
                + troposphere * conditions.error(errors.troposphere(), 0)
                + ionosphere * conditions.error(errors.ionosphere(), 0);
    }

    double rate(MeasuredState conditions) {
        return relative(conditions).radialSpeed()
                + troposphereRate * conditions.error(errors.troposphere(), 0)
                - ionosphereRate * conditions.error(errors.ionosphere(), 0);
    }

    void rangePartials(MeasuredState conditions, int row, Partials out) {
        chain(row, nominal(conditions).position().normalize(), Vector3D.ZERO, out);
        out.error(row, errors.troposphere(), 0, troposphere);
        out.error(row, errors.ionosphere(), 0, ionosphere);
    }

    void ratePartials(MeasuredState conditions, int row, double weight, Partials out) {
        State relative = nominal(conditions);
        chain(
                row,
                Ranging.rateByPosition(relative).scalarMultiply(weight),
                relative.position().normalize().scalarMultiply(weight),
                out);
        out.error(row, errors.troposphere(), 0, weight * troposphereRate);
        out.error(row, errors.ionosphere(), 0, -weight * ionosphereRate);
    }

    private State nominal(MeasuredState conditions) {
        return conditions.vehicle().minus(station.state(bodies, Vector3D.ZERO));
    }

    private State relative(MeasuredState conditions) {
        Vector3D turn = new Vector3D(
                        conditions.error(errors.pole(), 0),
                        conditions.error(errors.pole(), 1),
                        conditions.error(errors.rotation(), 0))
                .scalarMultiply(1 / Station.EARTH.radius());
        Vector3D offset = conditions.errorVector(errors.position()).add(turn.crossProduct(station.position()));
        return conditions
                .vehicle()
                .minus(station.state(bodies, offset))
                .minus(new State(ephemeris == null ? Vector3D.ZERO : conditions.errorVector(ephemeris), Vector3D.ZERO));
    }

    /** From the partials with respect to the vehicle's state less the station's. */
    private void chain(int row, Vector3D byPosition, Vector3D byVelocity, Partials out) {
        out.state(row, Vehicle.OWN, byPosition, byVelocity);
        if (ephemeris != null) {
            out.error(row, ephemeris, byPosition.negate());
        }
        Vector3D byOffset = earth.toLocal(byPosition
                .add(byVelocity.crossProduct(bodies.spin(Station.EARTH)))
                .negate());
        out.error(row, errors.position(), byOffset);
        Vector3D byTurn = station.position().crossProduct(byOffset).scalarMultiply(1 / Station.EARTH.radius());
        out.error(row, errors.pole(), 0, byTurn.getX());
        out.error(row, errors.pole(), 1, byTurn.getY());
        out.error(row, errors.rotation(), 0, byTurn.getZ());
    }
}
