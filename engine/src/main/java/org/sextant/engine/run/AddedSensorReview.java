package org.sextant.engine.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.engine.analysis.trade.Assignment;
import org.sextant.engine.analysis.trade.Design;
import org.sextant.engine.analysis.trade.DesignVariable;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.model.metric.MetricInputs;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.sensor.SensorInputs;
import org.sextant.engine.sensor.inertial.Accelerometers;
import org.sextant.engine.sensor.inertial.Gyro;
import org.sextant.engine.sensor.radio.GroundNetwork;

/**
 * Cautions where a case has all the sensors of another and more, and yet a larger navigation error. A measurement cannot
 * do that to a filter that knows the truth, so the comparison rests on an error that only the added sensor states.
 */
final class AddedSensorReview {
    private static final Address SENSORS = Address.of("suite", "sensors");
    private static final double WORSE = 1.01;

    /** What to do about the types that state an error of the vehicle or of the world. */
    private static final Map<Class<?>, String> REMEDIES = Map.of(
            Gyro.Inputs.class,
            "Its attitude error adds to the cameras' own errors of pointing, which stand for the attitude where there is no gyro. Give every case a gyro, or the others a larger pointing error.",
            Accelerometers.Inputs.class,
            "It drives the filter in place of a model that is better than it is. Check its errors and its 'during' against the budget's.",
            GroundNetwork.Inputs.class,
            "If it states the 'ephemeris', the other case has no such error. Move that to the budget's 'moon-ephemeris', or check for errors that the filter ignores.");

    private static final String MISTUNED =
            "The filter trusts it too far. Check its errors for 'filter' and 'true-scale'.";

    private record CaseSensors(String name, Map<String, Double> values, Map<Object, SensorInputs> sensors) {}

    private AddedSensorReview() {}

    static void addTo(Cautions cautions, Design design, List<CaseResult> cases) {
        List<String> metrics = design.study().metrics().get().stream()
                .filter(metric -> metric.of() == MetricInputs.Of.NAVIGATION_ERROR)
                .map(MetricInputs::id)
                .toList();
        if (metrics.isEmpty() || !variesTheSensors(design)) {
            return;
        }
        Map<Object, List<CaseSensors>> otherwiseAlike = new LinkedHashMap<>();
        for (CaseResult result : cases) {
            if (result.succeeded()) {
                Mapping tree = design.tree(result.index());
                StudyDefinition study = StudyDefinition.of(tree);
                Map<Object, SensorInputs> sensors = new LinkedHashMap<>();
                for (SensorInputs sensor : study.suite().get().sensors()) {
                    Node typed = tree.at(sensor.equipment().place().address()).orElseThrow();
                    sensors.put(typed.content().toString(), sensor);
                }
                Object rest = List.of(study.mission(), study.budget(), study.metrics());
                CaseSensors flown = new CaseSensors(result.name(), result.values(), sensors);
                otherwiseAlike.computeIfAbsent(rest, first -> new ArrayList<>()).add(flown);
            }
        }
        otherwiseAlike.values().stream()
                .flatMap(AddedSensorReview::nestedPairs)
                .flatMap(pair -> metrics.stream().filter(pair::worsens).map(metric -> Map.entry(pair, metric)))
                .findFirst()
                .ifPresent(found -> found.getKey().caution(cautions, found.getValue()));
    }

    private static boolean variesTheSensors(Design design) {
        return design.variables().stream()
                .flatMap(variable -> DesignVariable.assignments(variable.settings()))
                .map(Assignment::address)
                .anyMatch(address -> address.first().equals(SENSORS.first())
                        && address.segments().size() <= SENSORS.segments().size() + 1);
    }

    /** Those that differ by the fewest sensors come first. */
    private static Stream<Pair> nestedPairs(List<CaseSensors> group) {
        Map<Integer, List<CaseSensors>> bySize = group.stream()
                .collect(Collectors.groupingBy(each -> each.sensors().size()));
        return IntStream.rangeClosed(1, Collections.max(bySize.keySet()))
                .boxed()
                .flatMap(added -> group.stream()
                        .flatMap(more -> bySize.getOrDefault(more.sensors().size() - added, List.of()).stream()
                                .filter(fewer -> more.sensors.keySet().containsAll(fewer.sensors.keySet()))
                                .map(fewer -> new Pair(fewer, more))));
    }

    private record Pair(CaseSensors fewer, CaseSensors more) {
        boolean worsens(String metric) {
            return more.values().getOrDefault(metric, Double.NaN)
                    > WORSE * fewer.values().getOrDefault(metric, Double.NaN);
        }

        void caution(Cautions cautions, String metric) {
            SensorInputs added = more.sensors().entrySet().stream()
                    .filter(sensor -> !fewer.sensors().containsKey(sensor.getKey()))
                    .map(Map.Entry::getValue)
                    .max(Comparator.comparing(sensor -> REMEDIES.containsKey(sensor.getClass())))
                    .orElseThrow();
            String message = "Leaving '%s' out seems to buy accuracy: '%s' is smaller in '%s' than in '%s'. "
                    .formatted(added.equipment().name(), metric, fewer.name(), more.name());
            cautions.add(added.equipment().place(), message + REMEDIES.getOrDefault(added.getClass(), MISTUNED));
        }
    }
}
