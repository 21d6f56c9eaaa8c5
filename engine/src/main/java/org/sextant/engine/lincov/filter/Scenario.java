package org.sextant.engine.lincov.filter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.Problems;
import org.sextant.engine.model.budget.Budget;
import org.sextant.engine.model.budget.Disturbance;
import org.sextant.engine.model.budget.DisturbanceModel;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.metric.BurnMetric;
import org.sextant.engine.model.metric.MetricDefinition;
import org.sextant.engine.model.metric.MetricVehicle;
import org.sextant.engine.model.metric.SuiteMetric;
import org.sextant.engine.model.mission.MissionPlan;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.model.study.Suite;
import org.sextant.engine.parameter.Spelling;
import org.sextant.engine.sensor.ScheduledSensor;

/**
 * The model of one case, with its parts checked against each other and their error terms declared.
 *
 * @param filters the one that steers first
 * @param metrics those that come from the covariance
 * @param burdens the values of the others, by id
 */
public record Scenario(
        StudyDefinition study,
        MissionPlan profile,
        Budget budget,
        List<ScheduledSensor> instruments,
        List<NavigationFilter> filters,
        SensedAcceleration sensed,
        ErrorSources sources,
        List<MetricDefinition> metrics,
        Map<String, Double> burdens) {
    /** From a case of a valid form. */
    public static Scenario read(StudyDefinition study) {
        return read(study, () -> new MissionPlan(study.mission().get()));
    }

    /** With another source of the profile, such as one that has it from the case before. */
    public static Scenario read(StudyDefinition study, Supplier<MissionPlan> profiles) {
        Problems problems = new Problems();
        ErrorSources sources = new ErrorSources();
        Suite suite = study.suite().get();
        Optional<MissionPlan> profile = problems.attempt(profiles);
        Optional<Budget> budget =
                problems.attempt(() -> Budget.read(study.budget().get(), sources));
        List<ScheduledSensor> instruments =
                problems.attempt(() -> suite.instruments(sources)).orElse(List.of());
        List<MetricDefinition> metrics = new ArrayList<>();
        Map<String, Double> burdens = new LinkedHashMap<>();
        study.metrics()
                .get()
                .forEach(each -> problems.check(() -> {
                    MetricDefinition metric = each.definition();
                    if (metric instanceof SuiteMetric sum) {
                        burdens.put(
                                sum.id(),
                                sum.of(suite.sensors().stream()
                                        .map(sensor -> sensor.equipment().burden(sum.burden()))
                                        .toList()));
                    } else {
                        metrics.add(metric);
                    }
                }));
        profile.ifPresent(mission -> checkAgainst(mission, study, budget, instruments, metrics, problems));
        budget.ifPresent(errors -> problems.check(() -> StateLayout.checkSize(sources, errors, suite.place())));
        problems.throwIfAny();
        SensedAcceleration sensed =
                SensedAcceleration.read(profile.orElseThrow().isPowered(), budget.orElseThrow(), instruments, sources);
        return new Scenario(
                study,
                profile.orElseThrow(),
                budget.orElseThrow(),
                instruments,
                List.of(NavigationFilter.ONBOARD),
                sensed,
                sources,
                List.copyOf(metrics),
                Collections.unmodifiableMap(burdens));
    }

    /** With one more filter, which does not steer. */
    public Scenario with(NavigationFilter filter) {
        List<NavigationFilter> all =
                Stream.concat(filters.stream(), Stream.of(filter)).toList();
        return new Scenario(study, profile, budget, instruments, all, sensed, sources, metrics, burdens);
    }

    /** What pushes a vehicle or its estimate: the budget's disturbances, and the errors of sensors that drive the filter. */
    public List<Disturbance> disturbances() {
        return Stream.concat(budget.disturbances().stream(), sensed.all()).toList();
    }

    /** The steering filter's weight on each source's variance. */
    public double[] assumedWeights() {
        return filters.get(0).weights(sources.all());
    }

    /** The truth's weight on each source's variance. */
    public double[] actualWeights() {
        return sources.all().stream()
                .mapToDouble(source -> source.trueScale() * source.trueScale())
                .toArray();
    }

    /** Whatever the other parts name must be in the mission, and the reverse. */
    private static void checkAgainst(
            MissionPlan mission,
            StudyDefinition study,
            Optional<Budget> budget,
            List<ScheduledSensor> instruments,
            List<MetricDefinition> metrics,
            Problems problems) {
        problems.addAll(mission.unknownEvents(List.of(study.budget(), study.suite(), study.metrics())));
        List<Place> needingATarget = new ArrayList<>();
        instruments.stream()
                .filter(each -> each.sensor().needsTarget())
                .forEach(each -> needingATarget.add(each.place()));
        for (MetricDefinition metric : metrics) {
            if (metric instanceof BurnMetric burns) {
                problems.attempt(() -> burns.burns(mission.burnNames()));
            } else if (metric.inputs().craft().get() != MetricVehicle.VEHICLE) {
                needingATarget.add(metric.inputs().craft().place());
            }
        }
        for (DisturbanceModel each : study.budget().get().disturbances().get()) {
            if (!each.acting().vehicle().navigates()) {
                needingATarget.add(each.acting().actsOn().place());
            }
            if (each instanceof DisturbanceModel.ForceError error) {
                problems.attempt(
                        () -> error.partial(mission.environment(each.acting().vehicle())));
            }
        }
        budget.ifPresent(errors ->
                mission.burns().forEach(burn -> problems.check(() -> checkEngine(burn.engine(), errors))));
        if (!mission.hasTarget()) {
            needingATarget.forEach(place -> problems.addAll(
                    place.fail("This needs a target, and the mission has none.").problems()));
        }
    }

    private static void checkEngine(Given<String> name, Budget budget) {
        if (name.isStated() && budget.engine(name.get()).isEmpty()) {
            throw name.fail("The error budget has no engine '" + name.get() + "'. "
                    + Spelling.suggest(name.get(), budget.engines().keySet()));
        }
    }
}
