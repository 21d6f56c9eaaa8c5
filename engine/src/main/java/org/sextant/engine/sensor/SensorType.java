package org.sextant.engine.sensor;

import java.util.List;
import java.util.function.BiFunction;
import org.sextant.engine.error.ErrorSources;
import org.sextant.engine.input.Values;
import org.sextant.engine.parameter.Section;

/**
 * A kind of sensor, as studies and forms see it.
 *
 * @param section its own keys; those that all sensors share are added to it
 * @param noises the keys of which one must be stated for it to measure; none for a sensor that only drives the filter's
 *     propagation, and so has no schedule
 * @param examples catalogue entries in YAML, with published errors
 */
record SensorType(
        Section section, BiFunction<Values, ErrorSources, Sensor> reader, List<String> noises, List<String> examples) {
    /** A sensor that measures if it states {@code noise}. */
    SensorType(Section section, BiFunction<Values, ErrorSources, Sensor> reader, String... examples) {
        this(section, reader, List.of("noise"), List.of(examples));
    }

    SensorType withNoises(String... keys) {
        return new SensorType(section, reader, List.of(keys), examples);
    }

    boolean measures() {
        return !noises.isEmpty();
    }
}
