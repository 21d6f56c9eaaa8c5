package org.sextant.engine.sensor.radio;

import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.BodyStates;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.Vehicle;
import org.sextant.engine.sensor.Directions;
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

    /** The errors of one station. Its bias is on the range if it transmits, and on the three-way Doppler if not. */
    record Own(ErrorTerm bias, ErrorTerm position, ErrorTerm troposphere, ErrorTerm ionosphere) {}

    /** The errors that all stations share, and the share of the ionosphere's that remains at night. */
    record Shared(ErrorTerm pole, ErrorTerm rotation, Supplier<ErrorTerm> ephemeris, double nightShare) {}

    private final Station station;
    private final Own own;
    private final Shared shared;

    /** Null outside the Moon's sphere of influence, where the vehicle's state is taken from the Earth itself. */
    private final @Nullable ErrorTerm ephemeris;

    private final BodyStates bodies;
    private final State site;
    private final double troposphere;
    private final double troposphereRate;
    private final double ionosphere;
    private final double ionosphereRate;

    GroundLeg(Station station, Own own, Shared shared, ReferenceGeometry geometry) {
        this.station = station;
        this.own = own;
        this.shared = shared;
        bodies = geometry.bodies();
        ephemeris = geometry.dominant().isSatellite() ? shared.ephemeris().get() : null;
        site = station.state(bodies, Vector3D.ZERO);
        State relative = geometry.vehicle().minus(site);
        Vector3D up = bodies.axes(Station.EARTH).toInertial(station.up());
        Vector3D upRate = bodies.spin(Station.EARTH).crossProduct(up);
        double sine = station.sine(geometry);
        double sineRate = Directions.rateByPosition(relative).dotProduct(up)
                + relative.position().normalize().dotProduct(upRate);
        troposphere = 1 / sine;
        troposphereRate = -sineRate / (sine * sine);
        double share = up.dotProduct(geometry.sunward(Station.EARTH)) > 0 ? 1 : shared.nightShare();
        double atShell = 1 - SHELL * SHELL * (1 - sine * sine);
        ionosphere = share / Math.sqrt(atShell);
        ionosphereRate = -ionosphere * SHELL * SHELL * sine * sineRate / atShell;
    }

    double range(MeasuredState state) {
        return relative(state).position().getNorm()
                + troposphere * state.error(own.troposphere(), 0)
                + ionosphere * state.error(own.ionosphere(), 0);
    }

    double rate(MeasuredState state) {
        return relative(state).radialSpeed()
                + troposphereRate * state.error(own.troposphere(), 0)
                - ionosphereRate * state.error(own.ionosphere(), 0);
    }

    void rangePartials(MeasuredState state, int row, Partials out) {
        chain(row, state.vehicle().minus(site).position().normalize(), Vector3D.ZERO, out);
        out.error(row, own.troposphere(), 0, troposphere);
        out.error(row, own.ionosphere(), 0, ionosphere);
    }

    void ratePartials(MeasuredState state, int row, double weight, Partials out) {
        State relative = state.vehicle().minus(site);
        Vector3D byPosition = Directions.rateByPosition(relative).scalarMultiply(weight);
        chain(row, byPosition, relative.position().normalize().scalarMultiply(weight), out);
        out.error(row, own.troposphere(), 0, weight * troposphereRate);
        out.error(row, own.ionosphere(), 0, -weight * ionosphereRate);
    }

    private State relative(MeasuredState state) {
        Vector3D shift = new Vector3D(
                state.error(shared.pole(), 0), state.error(shared.pole(), 1), state.error(shared.rotation(), 0));
        Vector3D turn = shift.scalarMultiply(1 / Station.EARTH.radius());
        Vector3D offset = state.errorVector(own.position()).add(turn.crossProduct(station.position()));
        State earthError = new State(ephemeris == null ? Vector3D.ZERO : state.errorVector(ephemeris), Vector3D.ZERO);
        return state.vehicle().minus(station.state(bodies, offset)).minus(earthError);
    }

    /** From the partials with respect to the vehicle's state less the station's. */
    private void chain(int row, Vector3D byPosition, Vector3D byVelocity, Partials out) {
        out.state(row, Vehicle.OWN, byPosition, byVelocity);
        if (ephemeris != null) {
            out.error(row, ephemeris, byPosition.negate());
        }
        Vector3D byLine = byPosition.add(byVelocity.crossProduct(bodies.spin(Station.EARTH)));
        Vector3D byOffset = bodies.axes(Station.EARTH).toLocal(byLine.negate());
        out.error(row, own.position(), byOffset);
        Vector3D byTurn = station.position().crossProduct(byOffset).scalarMultiply(1 / Station.EARTH.radius());
        out.error(row, shared.pole(), 0, byTurn.getX());
        out.error(row, shared.pole(), 1, byTurn.getY());
        out.error(row, shared.rotation(), 0, byTurn.getZ());
    }
}
