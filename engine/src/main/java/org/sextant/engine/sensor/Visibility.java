package org.sextant.engine.sensor;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What a sensor finds at one instant.
 *
 * @param obstacle why there is no measurement; empty if there is one
 * @param parts the same for each part of the sensor that works on its own, such as a station
 */
public record Visibility(List<MeasurementModel> sightings, String obstacle, Map<String, String> parts) {

    public static Visibility of(List<? extends MeasurementModel> models, String obstacleIfNone) {
        return new Visibility(List.copyOf(models), models.isEmpty() ? obstacleIfNone : "", Map.of());
    }

    public static Visibility at(MeasurementModel model) {
        return of(List.of(model), "");
    }

    public static Visibility blocked(String obstacle) {
        return of(List.of(), obstacle);
    }

    /** The measurement, unless there is an obstacle. */
    public static Visibility unless(String obstacle, Supplier<MeasurementModel> model) {
        return obstacle.isEmpty() ? at(model.get()) : blocked(obstacle);
    }
}
