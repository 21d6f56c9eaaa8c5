package org.sextant.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.sextant.engine.model.metric.MetricVehicle;

/** Writes a check case's inputs as a study, and knows which error sources stand for which of its names. */
final class CheckCase {
    static final ObjectMapper JSON = new ObjectMapper();
    private static final Map<String, String> CRAFTS = Map.of(
            "navigation_error",
            "vehicle",
            "true_dispersion",
            "vehicle",
            "target_error",
            "target",
            "relative_error",
            "relative");

    private final JsonNode inputs;
    private final ObjectNode study = JSON.createObjectNode().put("sextant", 1).put("title", "Check case");
    private final ObjectNode budget = study.putObject("budget");
    private final ArrayNode disturbances = budget.putArray("disturbances");
    /** The check case's name for the sources whose ids start with each key. */
    private final Map<String, String> names = new LinkedHashMap<>();

    CheckCase(JsonNode inputs) {
        this.inputs = inputs;
        Assumptions.assumeTrue(
                inputs.path("update_form").asText("vector").equals("vector"), "Sextant makes vector updates only.");
        Assumptions.assumeTrue(
                inputs.path("horizon_height_model").asText("tangent").equals("tangent"),
                "Sextant has the true horizon partial only.");
        mission();
        budget();
        sensor(study.putObject("suite").putArray("sensors"));
        metrics();
        study.put("breakdown", "all");
    }

    String study() {
        return study.toPrettyString();
    }

    String nameOf(String sourceId) {
        return names.entrySet().stream()
                .filter(name -> sourceId.startsWith(name.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow();
    }

    static MetricVehicle whose(String block) {
        return MetricVehicle.valueOf(CRAFTS.get(block).toUpperCase(Locale.ROOT));
    }

    private void mission() {
        ObjectNode mission = study.putObject("mission").put("epoch", "2020-01-01T00:00:00 TDB");
        mission.putObject("gravity")
                .put("third-bodies", "no")
                .put("lunar-harmonics", "none")
                .put("moon-gm", text(inputs.get("mu_m3_s2"), "m^3/s^2"))
                .put("moon-radius", text(inputs.get("moon_radius_m"), "m"));
        state(mission.putObject("trajectory").put("type", "state"), inputs.get("vehicle"), "");
        if (inputs.has("target")) {
            state(mission.putObject("target").put("type", "state"), inputs.get("target"), "");
        }
        ArrayNode events = mission.putArray("events");
        for (JsonNode time : inputs.get("report_times_s")) {
            events.addObject()
                    .put("name", "report " + (char) ('a' + events.size()))
                    .put("type", "time")
                    .put("at", text(time, "s"));
            mission.put("end", text(time, "s"));
        }
        JsonNode burn = inputs.get("burn");
        if (burn != null) {
            ObjectNode own =
                    mission.putArray("burns").addObject().put("name", "burn").put("at", text(burn.get("time_s"), "s"));
            own.set("delta-v", vector(burn.get("nominal_delta_v_m_s"), "m/s"));
            own.putObject("aim").put("type", "position").put("at", text(burn.get("target_time_s"), "s"));
            budget.putArray("engines")
                    .addObject()
                    .put("name", "main")
                    .put("sized-on", "nominal")
                    .put("noise", text(burn.get("sigma_fixed_m_s"), "m/s"))
                    .put("scale-factor", text(burn.get("sigma_scale"), ""))
                    .put("pointing", text(burn.get("sigma_pointing_rad"), "rad"));
            names.put("budget.engines", "burn_execution");
        }
    }

    private void budget() {
        JsonNode vehicle = inputs.get("vehicle");
        ObjectNode initial = budget.putObject("initial").put("frame", "inertial");
        state(initial.putObject("knowledge"), vehicle, "sigma_");
        names.put("budget.initial.knowledge", "initial_vehicle_error");
        if (vehicle.has("dispersion_sigma_position_m")) {
            state(
                    initial.put("relation", "error-independent-of-dispersion").putObject("dispersion"),
                    vehicle,
                    "dispersion_sigma_");
            names.put("budget.initial.dispersion", "initial_dispersion");
        }
        if (inputs.has("target")) {
            state(
                    budget.putObject("target")
                            .put("frame", "inertial")
                            .put(
                                    "estimated-state",
                                    inputs.get("estimated_state").asText())
                            .put(
                                    "vehicle-knowledge",
                                    inputs.get("vehicle_sigmas_are_relative_to_target")
                                                    .asBoolean()
                                            ? "relative"
                                            : "absolute"),
                    inputs.get("target"),
                    "sigma_");
            names.put("budget.initial.target", "initial_target_error");
        }
        for (String craft : inputs.has("target") ? List.of("vehicle", "target") : List.of("vehicle")) {
            disturbances
                    .addObject()
                    .put("name", craft)
                    .put("type", "white-noise")
                    .put("acts-on", craft)
                    .put("density", text(inputs.get(craft).get("acceleration_noise_density_m2_s3"), "m^2/s^3"));
            names.put("budget.disturbances." + craft, craft + "_acceleration_noise");
        }
        error("acceleration", "budget.disturbances.push")
                .ifPresent(error -> disturbances.add(error.put("name", "push").put("type", "acceleration")));
    }

    /** The measurements of one case are those of one of the product's sensors. */
    private void sensor(ArrayNode sensors) {
        Map<String, JsonNode> kinds = new HashMap<>();
        for (JsonNode measurement : inputs.get("measurements")) {
            JsonNode first = kinds.computeIfAbsent(measurement.get("type").asText(), type -> measurement);
            assertThat(List.of(measurement.get("noise_sigma"), measurement.get("bias")))
                    .as("measurements of one type share their noise and bias")
                    .isEqualTo(List.of(first.get("noise_sigma"), first.get("bias")));
        }
        ObjectNode sensor = sensors.addObject().put("name", "sensor");
        String listed = Stream.of("star_horizon", "star_landmark", "azimuth")
                .filter(kinds::containsKey)
                .findFirst()
                .orElseThrow();
        String noise = text(kinds.get(listed).get("noise_sigma"), "rad");
        BiConsumer<String, String> bias =
                (key, type) -> add(sensor, key, kinds.get(type).get("bias").asText());
        if (inputs.has("target")) {
            sensor.put("type", "rendezvous-radar")
                    .put("angle-axes", "inertial")
                    .put("angle-noise", noise)
                    .put("range-noise", text(kinds.get("range").get("noise_sigma"), "m"));
            Map.of("shaft-bias", "azimuth", "trunnion-bias", "elevation", "range-bias", "range")
                    .forEach(bias);
        } else if (listed.equals("azimuth")) {
            sensor.put("type", "feature-camera")
                    .put("camera-axes", "inertial")
                    .put("misalignment", "0 rad")
                    .put("landmark-frame", "inertial")
                    .put("noise", noise);
            Map.of("azimuth-bias", "azimuth", "elevation-bias", "elevation").forEach(bias);
        } else {
            sensor.put("type", listed.replace('_', '-')).put("noise", noise);
            bias.accept("camera-bias", listed);
            if (listed.equals("star_landmark")) {
                sensor.put("landmark-frame", "inertial");
            }
        }
        add(sensor, "horizon-bias", "horizon_height");
        add(sensor, "landmark-bias", "map_offset");
        names.put("suite.sensor", "measurement_noise");
        ArrayNode sightings = sensor.putArray("sightings");
        for (JsonNode measurement : inputs.get("measurements")) {
            if (measurement.get("type").asText().equals(listed)) {
                ObjectNode sighting = sightings.addObject().put("at", text(measurement.get("time_s"), "s"));
                if (measurement.has("star_unit_vector")) {
                    sighting.set("star", vector(measurement.get("star_unit_vector"), ""));
                }
                if (measurement.has("landmark_position_m")) {
                    sighting.set("landmark", vector(measurement.get("landmark_position_m"), "m"));
                }
            }
        }
    }

    /** A metric for each entry of the error budget, named {@code block/key} as the check case names it. */
    private void metrics() {
        ArrayNode metrics = study.putArray("metrics");
        CRAFTS.forEach((block, craft) -> Map.of("rss_position_m", "m", "rss_velocity_m_s", "m/s")
                .forEach((key, unit) -> {
                    if (craft.equals("vehicle") || inputs.has("target")) {
                        metrics.addObject()
                                .put("id", block + "/" + key)
                                .put("of", block.equals("true_dispersion") ? "dispersion" : "navigation-error")
                                .put("craft", craft)
                                .put("quantity", unit.equals("m") ? "position-rss" : "velocity-rss")
                                .put("at", "end")
                                .put("unit", unit)
                                .put("level", "1-sigma");
                    }
                }));
        for (String size : inputs.has("burn") ? List.of("commanded", "executed") : List.<String>of()) {
            metrics.addObject()
                    .put("id", size + "_delta_v/rss_m_s")
                    .put("of", "delta-v")
                    .put("burn", "burn")
                    .put("size-of", size)
                    .put("level", "1-sigma");
        }
    }

    private void add(ObjectNode sensor, String key, String parameter) {
        error(parameter, "suite.sensor." + key).ifPresent(error -> sensor.set(key, error));
    }

    private Optional<ObjectNode> error(String name, String sourceId) {
        for (JsonNode parameter : inputs.get("parameters")) {
            if (parameter.get("name").asText().equals(name)) {
                names.put(sourceId, name);
                ObjectNode error = JSON.createObjectNode()
                        .put(
                                "sigma",
                                text(
                                        parameter.get("sigma"),
                                        parameter.get("units").asText()))
                        .put("process", parameter.get("kind").asText().replace('_', '-'))
                        .put("filter", parameter.get("role").asText().replace("consider", "considered"));
                return Optional.of(
                        parameter.has("tau_s") ? error.put("time-constant", text(parameter.get("tau_s"), "s")) : error);
            }
        }
        return Optional.empty();
    }

    private static void state(ObjectNode into, JsonNode from, String prefix) {
        into.set("position", vector(from.get(prefix + "position_m"), "m"));
        into.set("velocity", vector(from.get(prefix + "velocity_m_s"), "m/s"));
    }

    private static ArrayNode vector(JsonNode numbers, String unit) {
        ArrayNode list = JSON.createArrayNode();
        numbers.forEach(number -> list.add(text(number, unit)));
        return list;
    }

    private static String text(JsonNode number, String unit) {
        return number.asDouble() + " " + unit;
    }
}
