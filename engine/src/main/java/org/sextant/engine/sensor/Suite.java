package org.sextant.engine.sensor;

import java.util.Comparator;
import java.util.List;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.error.ErrorSources;
import org.sextant.engine.input.Problems;
import org.sextant.engine.input.Values;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;

/** A sensor suite. */
public record Suite(List<Instrument> instruments) {
    private static final List<SensorType> TYPES = List.of(
            StarLandmark.TYPE,
            StarHorizon.TYPE,
            PlanetDisc.TYPE,
            FeatureCamera.TYPE,
            StarOccultation.TYPE,
            LandmarkImager.TYPE,
            Gyro.TYPE,
            StarTracker.TYPE,
            OpticalTracker.TYPE,
            RendezvousRadar.TYPE,
            GroundNetwork.TYPE,
            Accelerometers.TYPE,
            Altimeter.TYPE,
            Velocimeter.TYPE);

    public static final Type.Variants SENSORS =
            new Type.Variants(TYPES.stream().map(Instrument::describe).toList());
    public static final Section SECTION = Section.of(
            "suite",
            "Sensor suite",
            "The sensors on board.",
            Parameter.optional(
                    "sensors",
                    "Sensors",
                    new Type.ListOf(SENSORS, 30),
                    "With none, the vehicle coasts on its initial knowledge."));

    public static Suite read(Values values, ErrorSources sources) {
        // The gyro goes first, since it makes the attitude error that cameras look up.
        List<Values> sensors = values.list("sensors").stream()
                .sorted(Comparator.comparing(sensor ->
                        !sensor.section().name().equals(Gyro.TYPE.section().name())))
                .toList();
        return new Suite(Problems.readAll(sensors, sensor -> {
            int known = sources.terms().size();
            SensorType type = TYPES.get(SENSORS.sections().indexOf(sensor.section()));
            boolean mute = type.measures() && type.noises().stream().noneMatch(sensor::has);
            if (mute) {
                sources.cautions()
                        .add(
                                sensor.place(),
                                "'" + sensor.name() + "' states no noise, so it measures nothing. Give '"
                                        + String.join("' or '", type.noises()) + "'; a zero makes it perfect.");
            }
            Sensor read = type.reader().apply(sensor, sources);
            Listed.checkUnused(sensor, sources.cautions());
            Optics.checkLighting(sensor, sources.cautions());
            return new Instrument(
                    sensor,
                    read,
                    List.copyOf(sources.terms().subList(known, sources.terms().size())),
                    mute);
        }));
    }

    /** The catalogue: at least one entry for each of {@link #SENSORS}. */
    public static List<Mapping> examples() {
        return TYPES.stream()
                .flatMap(type -> type.examples().stream()
                        .map(example -> Yaml.read(new Source(type.section().name(), example))))
                .toList();
    }
}
