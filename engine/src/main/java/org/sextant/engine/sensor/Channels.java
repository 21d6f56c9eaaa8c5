package org.sextant.engine.sensor;

import java.util.stream.Stream;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.error.ErrorSources;
import org.sextant.engine.error.ErrorTerm;
import org.sextant.engine.input.Values;

/** Decides what a sensor measures. A channel with no stated noise is not measured; a stated zero is perfect. */
final class Channels {
    /** Worse than any gyro that is flown for navigation, so that leaving the gyro out gains nothing. */
    private static final String UNKNOWN_POINTING = "1 deg";

    private Channels() {}

    /** Whether the channel's noise is stated. If it is not, the channel's other keys draw a caution. */
    static boolean isMeasured(Values sensor, ErrorSources sources, String channel, String noise, String... others) {
        if (!sensor.has(noise)) {
            sources.cautions()
                    .unused(
                            sensor,
                            "with no '" + noise + "' it does not measure " + channel
                                    + ". Give that noise, or remove this key.",
                            others);
        }
        return sensor.has(noise);
    }

    /** Cautions for a camera whose only noise is that of what it looks at. */
    static void checkOwnNoise(Values sensor, ErrorSources sources, String ofSubject) {
        if (sensor.has(ofSubject) && !sensor.has("noise")) {
            sources.cautions()
                    .add(
                            sensor.place("noise"),
                            "'" + sensor.name() + "' states no 'noise', so '" + ofSubject
                                    + "' is all the noise that it has. Give the camera's own noise, or a zero.");
        }
    }

    /**
     * Reads a camera's pointing error. With no gyro, its own errors of pointing stand for the attitude's too, so one
     * that states none of them is given an assumed one.
     *
     * @param others its other keys that can state an error of pointing
     */
    static ErrorTerm readPointing(Values sensor, ErrorSources sources, String key, int size, String... others) {
        if (sources.attitude().isActive()
                || sensor.has(key)
                || Stream.of(others).anyMatch(sensor::has)) {
            return sources.read(sensor, key, size);
        }
        sources.cautions()
                .add(
                        sensor.place(key),
                        "Nothing says how well '" + sensor.name()
                                + "' knows its pointing, so that is assumed to be off by " + UNKNOWN_POINTING
                                + ", and to wander by as much in an hour. Give its '" + key
                                + "' (a zero makes it perfect), or add a gyro.");
        return sources.assume(
                sensor,
                key,
                size,
                Mapping.EMPTY
                        .put("sigma", UNKNOWN_POINTING)
                        .put("process", "random-walk")
                        .put("growth", UNKNOWN_POINTING));
    }
}
