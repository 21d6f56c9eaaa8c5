package org.sextant.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.study.Part;
import org.sextant.engine.study.SensorCatalogue;
import org.sextant.engine.unit.Dimension;

/** The catalogue's sensors, made ready for tests that want every one of them. */
public final class Sensors {
    public static final Type.Variants TYPES = (Type.Variants) ((Type.ListOf)
                    Part.SUITE.section().parameter("sensors").orElseThrow().type())
            .item();

    private static final Map<Dimension, String> SIZES = Map.of(
            Dimension.ANGLE,
            "0.1 mrad",
            Dimension.LENGTH,
            "5 m",
            Dimension.SPEED,
            "1 cm/s",
            Dimension.PIXELS,
            "0.1 px",
            Dimension.RATIO,
            "0.1 %");

    private Sensors() {}

    /** The last entry of each type, which for a network has receive-only stations. */
    public static List<Mapping> oneOfEachType() {
        Map<String, Mapping> byType = new LinkedHashMap<>();
        SensorCatalogue.entries().forEach(entry -> byType.put(type(entry.sensor()), entry.sensor()));
        return List.copyOf(byType.values());
    }

    public static String type(Mapping sensor) {
        return sensor.text("type").orElseThrow();
    }

    public static boolean isForALanding(Mapping sensor) {
        return List.of("altimeter", "velocimeter", "accelerometers").contains(type(sensor));
    }

    /** The keys of its errors. */
    public static List<String> errors(Mapping sensor) {
        return section(sensor).parameters().stream()
                .filter(each -> each.type() instanceof Type.Group)
                .map(Parameter::key)
                .toList();
    }

    /** The entry under the name "tested", with every error that it leaves out added, and every channel on. */
    public static Mapping withEveryError(Mapping entry) {
        Mapping sensor = entry.put("name", "tested");
        for (Parameter parameter : section(entry).parameters()) {
            if (parameter.type() instanceof Type.Group group && !sensor.has(parameter.key())) {
                Type.Amount sigma = (Type.Amount)
                        group.section().parameter("sigma").orElseThrow().type();
                sensor = sensor.put(parameter.key(), Mapping.EMPTY.put("sigma", SIZES.get(sigma.dimension())));
            }
        }
        sensor = sensor.has("interval") ? sensor.put("interval", isForALanding(entry) ? "5 s" : "3 min") : sensor;
        sensor = sensor.has("with") ? sensor.put("with", "both") : sensor;
        return section(entry).parameter("sighting-point").isPresent() ? sensor.put("sighting-point", "0.7") : sensor;
    }

    /** The sensor in a suite: attitude sensors reach the position through a camera, and cameras need an attitude to depend on. */
    public static Sequence inASuite(Mapping sensor) {
        Sequence sensors = Sequence.EMPTY.add(sensor);
        if (!type(sensor).equals("gyro")) {
            sensors = sensors.add(
                    read(
                            "{name: gyro, type: gyro, initial-attitude: 0.3 mrad, bias: {sigma: 0.05 deg/h, process: gauss-markov, time-constant: 10 min}}"));
        }
        return List.of("gyro", "star-tracker").contains(type(sensor))
                ? sensors.add(read(
                        "{name: camera, type: feature-camera, interval: 3 min, noise: 0.2 mrad, lighting: ignored}"))
                : sensors;
    }

    public static Mapping read(String yaml) {
        return Yaml.read(new Source("", yaml));
    }

    private static Section section(Mapping sensor) {
        return TYPES.of(sensor).orElseThrow();
    }
}
