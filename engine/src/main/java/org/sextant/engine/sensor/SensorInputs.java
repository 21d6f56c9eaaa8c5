package org.sextant.engine.sensor;

import java.util.List;
import java.util.Optional;
import org.sextant.engine.input.Binder;
import org.sextant.engine.input.During;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.When;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.error.ErrorSources;

/**
 * One sensor as a suite states it: a record whose components are its {@link Key}s. To add a kind, write its class and name
 * its record in {@code Suite.BuiltIn} or in a plug-in.
 */
public sealed interface SensorInputs permits SensorInputs.Measuring, SensorInputs.Inertial {
    Equipment equipment();

    /** When it is switched on; empty for throughout. */
    default Optional<During> on() {
        return Optional.empty();
    }

    Given<When> failsAt();

    /** Declares its errors, and gives the sensor that works with them. */
    Sensor create(ErrorSources sources);

    /** A message about it: its name in quotes, and then those words. */
    default String named(String words) {
        return "'" + equipment().name() + "' " + words;
    }

    /** Whether it provides a block of states that others ask for, and so must be created before them. */
    default boolean providesStates() {
        return false;
    }

    /** One that measures on a schedule. */
    non-sealed interface Measuring extends SensorInputs {
        Operation operation();

        /** It measures only if it states one of these: by default, its components that are marked as noise. */
        default List<? extends Given<?>> noises() {
            return Binder.marked(this, ErrorModel.Noise.class).toList();
        }

        /** The times of the sightings that it lists in place of an interval, if it does. */
        default Optional<List<When>> listedTimes() {
            return Optional.empty();
        }

        @Override
        default Equipment equipment() {
            return operation().equipment();
        }

        @Override
        default Optional<During> on() {
            return operation().during().stated();
        }

        @Override
        default Given<When> failsAt() {
            return operation().failsAt();
        }
    }

    /** One that drives the filter's propagation, and so has no schedule. */
    non-sealed interface Inertial extends SensorInputs {
        /** The error that the filter is left with once it has failed. */
        Given<?> onceFailed();

        /** When it fails, if it does. The filter must then have something else to go by. */
        default Optional<When> failure() {
            if (failsAt().isStated()) {
                onceFailed().need("Say how large the error is without this sensor.");
            }
            return failsAt().stated();
        }
    }
}
