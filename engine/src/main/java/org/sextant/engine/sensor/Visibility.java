package org.sextant.engine.sensor;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What a sensor finds at one instant.
 *
 * @param obstacle why there is no sighting; empty if there is one
 * @param parts the same for each part of the sensor that works on its own, such as a station
 */
public record Visibility(List<MeasurementModel> sightings, String obstacle, Map<String, String> parts) {

    public static Visibility of(List<? extends MeasurementModel> sightings, String obstacleIfNone) {
        return new Visibility(List.copyOf(sightings), sightings.isEmpty() ? obstacleIfNone : "", Map.of());
    }

    public static Visibility at(MeasurementModel sighting) {
        return of(List.of(sighting), "");
    }

    public static Visibility blocked(String obstacle) {
        return of(List.of(), obstacle);
    }

    /** The sighting, unless there is an obstacle. */
    public static Visibility unless(String obstacle, Supplier<MeasurementModel> sighting) {
        return obstacle.isEmpty() ? at(sighting.get()) : blocked(obstacle);
    }
}
