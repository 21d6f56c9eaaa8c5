package org.sextant.engine.model.mission;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.propagation.FlightException;
import org.sextant.engine.dynamics.targeting.Lambert;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.When;
import org.sextant.engine.unit.Dimension;

/** A burn as a study states it. {@link Burn} is what flying it gives. */
@Key("An impulsive burn: a nominal part, a correction, or both.")
@Key.Label("Burn")
public record PlannedBurn(
        @Key("The burn's name, which is also an event.") String name,

        @Key("When it happens. Leave it out for a burn named after a patch point.") @Key.Label("Time")
        Given<When> at,

        @Key("The nominal burn. Leave it out for a pure correction.")
        @Key.Label("Nominal ΔV")
        @Key.Range(of = Dimension.SPEED, min = -2e4, max = 2e4)
        Given<Vector3D> deltaV,

        @Key("The axes of the nominal ΔV.") @Key.Default("inertial")
        Given<VectorFrame> frame,

        @Key("Instead of typing the nominal burn: how it is worked out.")
        Given<Plan> plan,

        @Key("What the correction aims at. Without an aim the burn is flown as planned.")
        Given<TargetingGoal> aim,

        @Key("The correction is worked out this long before the burn, from the estimate of that time.")
        @Key.Label("Data cut-off")
        @Key.Range(of = Dimension.DURATION, max = 30 * 86_400)
        Given<Double> dataCutOff,

        @Key("The engine of the error budget that makes the burn; its first one unless named.") @Key.Refers("engine")
        Given<String> engine,

        Place place) {
    /** The ways to have a nominal burn worked out, instead of typing it. */
    public sealed interface Plan permits Intercept, Circularise, OppositeAltitude {
        /** On the inertial axes. The target's state is asked for by time. */
        Vector3D deltaV(
                Environment environment, double time, State before, EventTimes clock, DoubleFunction<State> target);
    }

    @Key("Lambert targeting: the transfer that meets the mission's target at a time.")
    @Key.Label("Intercept the target")
    public record Intercept(
            @Key("When the two meet, within one revolution.")
            When at,

            Place place) implements Plan {
        @Override
        public Vector3D deltaV(
                Environment environment, double time, State before, EventTimes clock, DoubleFunction<State> target) {
            if (!clock.knows(at) || clock.time(at) < time + 1) {
                throw at.fail("The arrival must come after the burn, at a time that does not depend on it.");
            }
            double arrival = clock.time(at);
            Supplier<Vector3D> departure = () -> Lambert.departure(
                    environment, time, before, arrival, target.apply(arrival).position());
            return FlightException.at(place, departure).subtract(before.velocity());
        }
    }

    @Key("The burn that makes the orbit circular here.")
    public record Circularise() implements Plan {
        @Override
        public Vector3D deltaV(
                Environment environment, double time, State before, EventTimes clock, DoubleFunction<State> target) {
            return levelled(environment, time, before, OptionalDouble.empty());
        }
    }

    @Key("The burn that leaves the vehicle level, bound for an altitude half a revolution on.")
    public record OppositeAltitude(
            @Key("The altitude on the far side.") @Key.Range(of = Dimension.LENGTH, max = 5e9)
            double altitude) implements Plan {
        @Override
        public Vector3D deltaV(
                Environment environment, double time, State before, EventTimes clock, DoubleFunction<State> target) {
            return levelled(environment, time, before, OptionalDouble.of(altitude));
        }
    }

    boolean hasNominal() {
        return deltaV.isStated() || plan.isStated();
    }

    /** The burn to the speed at an apsis, v² = 2 μ r′ / (r (r + r′)), with r′ on the far side; r itself unless given. */
    private static Vector3D levelled(Environment environment, double time, State before, OptionalDouble altitude) {
        Body body = environment.dominant(time, before);
        State relative = before.minus(environment.bodies(time).state(body));
        double here = relative.position().getNorm();
        double opposite = altitude.isEmpty() ? here : environment.radius(body) + altitude.getAsDouble();
        double speed = Math.sqrt(2 * environment.mu(body) * opposite / (here * (here + opposite)));
        return Axes.rtn(relative).y().scalarMultiply(speed).subtract(relative.velocity());
    }
}
