package org.sextant.engine.dynamics.propagation;

import java.util.function.Supplier;
import org.sextant.engine.input.Place;
import org.sextant.engine.unit.Digits;

/** A trajectory cannot be flown. The caller adds the place of the input. */
public final class FlightException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public FlightException(String message) {
        super(message);
    }

    /** A time since the epoch, for a message. */
    public static String hours(double seconds) {
        return Digits.significant(seconds / 3600, 5) + " h";
    }

    /** Runs a step, and reports its failure at a place. */
    public static <T> T at(Place place, Supplier<T> step) {
        try {
            return step.get();
        } catch (FlightException e) {
            throw place.fail(String.valueOf(e.getMessage()));
        }
    }
}
