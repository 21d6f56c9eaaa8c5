package org.sextant.engine.model.mission;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.function.ToDoubleFunction;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.time.Moment;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.propagation.Propagator;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.Placed;
import org.sextant.engine.input.When;
import org.sextant.engine.unit.Dimension;

/** A named moment as a study states it: a time, or a condition that the trajectory meets. */
public sealed interface MissionEvent extends Placed
        permits MissionEvent.AtTime, MissionEvent.Periapsis, MissionEvent.Apoapsis, MissionEvent.AltitudeCrossing {
    @Key("The name by which times refer to the event.")
    @Retention(RetentionPolicy.RUNTIME)
    @interface Name {}

    String name();

    /** The trajectory's first state is at that time. */
    Event scheduled(Environment environment, double first);

    /** Where a condition is looked for. */
    record Search(
            @Key("The body that the distance is measured from.") @Key.Default("moon")
            Given<Body> body,

            @Key("The first one after this time counts; after the trajectory's first state unless given.")
            Given<When> after) {
        /** The event happens where a function of the state from the body rises through zero. */
        Event until(ToDoubleFunction<State> rising, MissionEvent event, Environment environment, double first) {
            When from = after.or(new When(new Moment(Moment.EPOCH, first, 0), event.place()));
            Propagator.Trigger trigger = (time, state) ->
                    rising.applyAsDouble(state.minus(environment.bodies(time).state(body.get())));
            return new Event(event.name(), from, trigger, event.place());
        }
    }

    @Key("A time given outright, or from another event.")
    @Key.Word("time")
    @Key.Label("At a time")
    record AtTime(
            @Name String name,

            @Key("Such as '26.7 h' or 'TLI + 6 h'.") @Key.Label("Time")
            When at,

            Place place) implements MissionEvent {
        @Override
        public Event scheduled(Environment environment, double first) {
            return new Event(name, at, null, place);
        }
    }

    @Key("A closest approach.")
    record Periapsis(@Name String name, Search search, Place place) implements MissionEvent {
        @Override
        public Event scheduled(Environment environment, double first) {
            return search.until(State::radialSpeed, this, environment, first);
        }
    }

    @Key("A greatest distance.")
    record Apoapsis(@Name String name, Search search, Place place) implements MissionEvent {
        @Override
        public Event scheduled(Environment environment, double first) {
            return search.until(state -> -state.radialSpeed(), this, environment, first);
        }
    }

    enum Direction {
        DESCENDING,
        ASCENDING
    }

    @Key("Where the trajectory crosses an altitude, as at entry interface.")
    @Key.Word("altitude")
    @Key.Label("Altitude crossing")
    record AltitudeCrossing(
            @Name String name,

            @Key("The height above the body's radius.") @Key.Range(of = Dimension.LENGTH, max = 5e9)
            double altitude,

            @Key("Which way it is crossed.") @Key.Default("descending")
            Direction direction,

            Search search,
            Place place)
            implements MissionEvent {
        @Override
        public Event scheduled(Environment environment, double first) {
            double radius = environment.radius(search.body().get()) + altitude;
            double sign = direction == Direction.ASCENDING ? 1 : -1;
            return search.until(state -> sign * (state.position().getNorm() - radius), this, environment, first);
        }
    }
}
