package org.sextant.engine.model.mission;

import java.util.function.Function;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.targeting.Approach;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.When;

/**
 * What a correction aims at: one to three quantities, in metres, that should have their reference values at a later time.
 * With fewer than three, the correction is the smallest that serves.
 */
public sealed interface TargetingGoal
        permits TargetingGoal.Position,
                TargetingGoal.Target,
                TargetingGoal.Entry,
                TargetingGoal.BPlane,
                TargetingGoal.PeriapsisRadius {
    record Arrival(
            @Key("The time of the target, after the burn.") When at, Place place) {}

    record Approached(
            @Key("The body that is approached.") @Key.Default("moon")
            Given<Body> body) {}

    Arrival arrival();

    /** The body that the quantities are about. */
    default Body about(Environment environment) {
        return environment.centre();
    }

    /** The quantities, as a function of the state from that body. */
    default Function<State, double[]> miss(Approach approach) {
        return state -> state.position().toArray();
    }

    @Key("The reference position at a fixed time.")
    record Position(Arrival arrival) implements TargetingGoal {}

    /** It follows the estimated target away from its reference. */
    @Key("The position of the mission's target at a fixed time, as far as it is known.")
    record Target(Arrival arrival) implements TargetingGoal {}

    @Key(
            "Downrange, flight-path angle and cross-track position at the reference's altitude, with the arrival time free.")
    @Key.Label("Entry interface")
    record Entry(
            Arrival arrival,

            @Key("The body that is entered.") @Key.Default("earth")
            Body body) implements TargetingGoal {
        @Override
        public Body about(Environment environment) {
            return body;
        }

        @Override
        public Function<State, double[]> miss(Approach approach) {
            double radius = approach.reference().position().getNorm();
            return approach.atCrossing(true, entry ->
                    new double[] {entry.downrange(), radius * entry.flightPathAngle(), entry.crossrange()});
        }
    }

    @Key("B·T and B·R of the approach, with the arrival time free.")
    @Key.Label("B-plane")
    record BPlane(Arrival arrival, Approached approached) implements TargetingGoal {
        @Override
        public Body about(Environment environment) {
            return approached.body().get();
        }

        @Override
        public Function<State, double[]> miss(Approach approach) {
            return approach.bPlane();
        }
    }

    @Key("The osculating periapsis radius alone.")
    record PeriapsisRadius(Arrival arrival, Approached approached) implements TargetingGoal {
        @Override
        public Body about(Environment environment) {
            return approached.body().get();
        }

        @Override
        public Function<State, double[]> miss(Approach approach) {
            return approach.periapsisRadius();
        }
    }
}
