package org.sextant.engine.sensor;

import java.util.stream.Stream;
import org.sextant.engine.error.ErrorSources;
import org.sextant.engine.input.Values;

/** Decides what a sensor measures. A channel with no stated noise is not measured; a stated zero is perfect. */
final class Channels {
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

    /** Cautions for a camera that nothing turns: no gyro's attitude error, and none of those errors of its own. */
    static void checkPointing(Values sensor, ErrorSources sources, String... errors) {
        if (!sources.attitude().isActive() && Stream.of(errors).noneMatch(sensor::has)) {
            sources.cautions()
                    .add(
                            sensor.place(errors[0]),
                            "'" + sensor.name()
                                    + "' is taken to know its pointing perfectly. Give its '" + errors[0]
                                    + "', or add a gyro to carry the attitude's error.");
        }
    }
}
