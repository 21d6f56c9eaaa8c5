package org.sextant.engine.lincov.filter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sextant.engine.input.When;
import org.sextant.engine.model.budget.Budget;
import org.sextant.engine.model.budget.Disturbance;
import org.sextant.engine.model.budget.ThrustErrors;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.mission.Window;
import org.sextant.engine.sensor.ScheduledSensor;
import org.sextant.engine.sensor.Sensor;

/**
 * The errors of the acceleration that the filter propagates with. One inertial unit drives it at a time: the first listed
 * that is working. On a coast the filter follows gravity alone, unless a unit says when it drives. With none working it has the commanded thrust, whose error is that which a failed unit states, or else
 * the budget's.
 *
 * @param ofUnits each unit's errors, by its name, while it drives
 * @param ofFailures those that failed units leave
 * @param ofThrust the budget's, where neither holds
 * @param unsensed when neither holds in a powered descent
 */
public record SensedAcceleration(
        Map<String, List<Disturbance>> ofUnits,
        List<Disturbance> ofFailures,
        List<Disturbance> ofThrust,
        Disturbance.Schedule unsensed) {
    static SensedAcceleration read(
            boolean powered, Budget budget, List<ScheduledSensor> sensors, ErrorSources sources) {
        List<ScheduledSensor> units = sensors.stream()
                .filter(each -> each.sensor().drives().isPresent())
                .filter(each -> powered || each.inputs().on().isPresent())
                .toList();
        Object inputs = units.stream().map(ScheduledSensor::inputs).toList();
        List<Disturbance.Schedule> taken = new ArrayList<>();
        Map<String, List<Disturbance>> ofUnits = new LinkedHashMap<>();
        for (ScheduledSensor unit : units) {
            Sensor.Drive drive = unit.sensor().drives().orElseThrow();
            ofUnits.put(unit.name(), outside(drive.errors(), taken, inputs));
            taken.add(drive.working());
        }
        List<Disturbance> ofFailures = new ArrayList<>();
        for (ScheduledSensor unit : units) {
            if (unit.inputs().failsAt().isStated()) {
                When failure = unit.inputs().failsAt().get();
                ofFailures.addAll(outside(unit.sensor().drives().orElseThrow().onceFailed(), taken, inputs));
                taken.add(clock -> List.of(new Window(clock.time(failure), Double.POSITIVE_INFINITY)));
            }
        }
        if (!powered || units.stream().anyMatch(unit -> unit.inputs().on().isEmpty())) {
            return new SensedAcceleration(ofUnits, ofFailures, List.of(), clock -> List.of());
        }

        List<Disturbance> ofThrust =
                outside(ThrustErrors.read(budget, sources), taken, List.of(inputs, budget.inputs()));
        Disturbance.Schedule sensed = clock ->
                taken.stream().flatMap(each -> each.windows(clock).stream()).toList();
        Disturbance.Schedule unsensed = clock -> Window.without(List.of(clock.span()), sensed.windows(clock));
        return new SensedAcceleration(ofUnits, ofFailures, ofThrust, unsensed);
    }

    Stream<Disturbance> all() {
        return Stream.concat(ofUnits.values().stream(), Stream.of(ofFailures, ofThrust))
                .flatMap(List::stream);
    }

    private static List<Disturbance> outside(
            List<Disturbance> errors, List<Disturbance.Schedule> taken, Object inputs) {
        return errors.stream()
                .map(error -> error.outside(List.copyOf(taken), inputs))
                .toList();
    }
}
