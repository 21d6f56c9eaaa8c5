package org.sextant.engine.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sextant.engine.budget.Budget;
import org.sextant.engine.budget.Disturbance;
import org.sextant.engine.error.ErrorSource;
import org.sextant.engine.error.ErrorSources;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.Problems;
import org.sextant.engine.input.Values;
import org.sextant.engine.metric.BurnMetric;
import org.sextant.engine.metric.MetricDefinition;
import org.sextant.engine.metric.StateMetric;
import org.sextant.engine.metric.SuiteMetric;
import org.sextant.engine.metric.Whose;
import org.sextant.engine.mission.Profile;
import org.sextant.engine.parameter.Spelling;
import org.sextant.engine.sensor.Suite;

/**
 * The inputs of one case, read and checked against each other.
 *
 * @param study the tree that they were read from
 * @param metrics those that come from the covariance
 * @param burdens the values of the others, by id
 */
public record Scenario(
        Values study,
        Profile profile,
        Budget budget,
        Suite suite,
        SensedAcceleration sensed,
        ErrorSources sources,
        List<MetricDefinition> metrics,
        Map<String, Double> burdens) {

    /** Reads the mission, budget, suite and metrics of a valid study tree. */
    public static Scenario read(Values study) {
        return read(study, Profile::new);
    }

    /** With another source of the profile, such as one that has it from the case before. */
    public static Scenario read(Values study, Function<Values, Profile> profiles) {
        Problems problems = new Problems();
        ErrorSources sources = new ErrorSources();
        Optional<Profile> profile = problems.attempt(() -> profiles.apply(study.group("mission")));
        Optional<Budget> budget = problems.attempt(() -> Budget.read(study.group("budget"), sources));
        Optional<Suite> suite = problems.attempt(() -> Suite.read(study.group("suite"), sources));
        List<MetricDefinition> metrics = new ArrayList<>();
        Map<String, Double> burdens = new LinkedHashMap<>();
        study.list("metrics")
                .forEach(each -> problems.check(() -> {
                    MetricDefinition metric = MetricDefinition.read(each);
                    if (metric instanceof SuiteMetric sum) {
                        burdens.put(sum.id(), sum.of(study.group("suite")));
                    } else {
                        metrics.add(metric);
                    }
                }));
        profile.ifPresent(mission -> {
            Stream.concat(Stream.of(study.group("budget"), study.group("suite")), study.list("metrics").stream())
                    .forEach(values -> problems.addAll(mission.unknownEvents(values)));
            for (MetricDefinition metric : metrics) {
                if (metric instanceof BurnMetric burns) {
                    problems.attempt(() -> burns.burns(mission.burnNames()));
                }
            }
            budget.ifPresent(errors ->
                    mission.burns().forEach(burn -> problems.check(() -> checkEngine(burn, errors))));
        });
        if (profile.isPresent() && !profile.get().hasTarget()) {
            needingATarget(study, suite, metrics)
                    .forEach(place -> problems.addAll(place.fail("This needs a target, and the mission has none.")
                            .problems()));
        }
        budget.ifPresent(errors -> problems.check(() -> Layout.checkSize(sources, errors, study.place("suite"))));
        problems.throwIfAny();
        return new Scenario(
                study,
                profile.orElseThrow(),
                budget.orElseThrow(),
                suite.orElseThrow(),
                SensedAcceleration.read(
                        study, profile.orElseThrow().isPowered(), budget.orElseThrow(), suite.orElseThrow(), sources),
                sources,
                List.copyOf(metrics),
                Collections.unmodifiableMap(burdens));
    }

    /** What pushes a craft or its estimate: the budget's disturbances, and the errors of sensors that drive the filter. */
    public List<Disturbance> disturbances() {
        return Stream.concat(budget.disturbances().stream(), sensed.all()).toList();
    }

    /** The filter's weight on each source's variance. */
    public double[] assumedWeights() {
        return sources.all().stream()
                .mapToDouble(source -> source.treatment() == ErrorSource.Treatment.IGNORED ? 0 : 1)
                .toArray();
    }

    /** The truth's weight on each source's variance. */
    public double[] actualWeights() {
        return sources.all().stream()
                .mapToDouble(source -> source.trueScale() * source.trueScale())
                .toArray();
    }

    private static Stream<Place> needingATarget(Values study, Optional<Suite> suite, List<MetricDefinition> metrics) {
        return Stream.of(
                        suite.stream()
                                .flatMap(each -> each.instruments().stream())
                                .filter(each -> each.sensor().needsTarget())
                                .map(each -> each.values().place()),
                        metrics.stream()
                                .filter(metric -> metric instanceof StateMetric state && state.whose() != Whose.VEHICLE)
                                .map(metric -> metric.values().place("craft")),
                        study.group("budget").list("disturbances").stream()
                                .filter(each -> each.has("acts-on") && each.is("acts-on", "target"))
                                .map(each -> each.place("acts-on")))
                .flatMap(Function.identity());
    }

    private static void checkEngine(Values burn, Budget budget) {
        if (burn.has("engine") && budget.engine(burn.text("engine")).isEmpty()) {
            throw burn.place("engine")
                    .fail("The error budget has no engine '" + burn.text("engine") + "'. "
                            + Spelling.suggest(
                                    burn.text("engine"), budget.engines().keySet()));
        }
    }
}
