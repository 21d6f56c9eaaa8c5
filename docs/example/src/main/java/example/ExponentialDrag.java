package example;

import java.util.Map;
import java.util.function.BiFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.BodyStates;
import org.sextant.engine.dynamics.force.ForcePartials;
import org.sextant.engine.dynamics.force.MissionForce;
import org.sextant.engine.input.Key;
import org.sextant.engine.unit.Dimension;

/**
 * Drag in an atmosphere that does not turn, with r and v from the body's centre on the EME2000 axes. It is a₀ at the
 * radius r₀ and the circular speed v₀ there:
 *
 * <pre>a = −k |v| v,   k = a₀/v₀² · exp(−(|r| − r₀)/H)</pre>
 */
@Key("Drag in an exponential atmosphere.")
@Key.Examples(
        "{name: drag, body: earth, deceleration: 1e-5 m/s^2, altitude: 300 km, scale-height: 50 km, basis: assumed}")
public record ExponentialDrag(
        Listing listing,
        @Key("The body whose atmosphere it is.") Body body,

        @Key("The drag on a circular orbit at the altitude below.") @Key.Range(of = Dimension.ACCELERATION, max = 1)
        double deceleration,

        @Key("Where that holds.") @Key.Range(of = Dimension.LENGTH, max = 2e6)
        double altitude,

        @Key("The height over which the density falls by e.") @Key.Range(of = Dimension.LENGTH, min = 1e3, max = 1e6)
        double scaleHeight)
        implements MissionForce {
    @Override
    public Vector3D acceleration(BodyStates bodies, State state) {
        State own = state.minus(bodies.state(body));
        return own.velocity().scalarMultiply(-strength(own) * own.velocity().getNorm());
    }

    @Override
    public void partials(BodyStates bodies, State state, ForcePartials out) {
        State own = state.minus(bodies.state(body));
        double speed = own.velocity().getNorm();
        out.position(
                -1 / scaleHeight, acceleration(bodies, state), own.position().normalize());
        out.velocity(-strength(own) * speed).velocity(-strength(own) / speed, own.velocity(), own.velocity());
    }

    @Override
    public Map<String, BiFunction<BodyStates, State, Vector3D>> uncertainParameters() {
        return Map.of(
                SCALE,
                this::acceleration,
                "scale-height",
                (bodies, state) ->
                        acceleration(bodies, state).scalarMultiply(heights(state.minus(bodies.state(body)))));
    }

    /** (|r| − r₀)/H. */
    private double heights(State own) {
        return (own.position().getNorm() - body.radius() - altitude) / scaleHeight;
    }

    private double strength(State own) {
        return deceleration * (body.radius() + altitude) / body.mu() * Math.exp(-heights(own));
    }
}
