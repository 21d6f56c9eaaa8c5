package org.sextant.engine.sensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sextant.engine.Fixtures;
import org.sextant.engine.Sensors;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.Vehicle;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.result.Breakdown;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.study.SensorCatalogue;

/** What must hold for every sensor of the catalogue, with all of its errors switched on. */
class SensorContractTest {

    private static final String ORBIT = """
            {epoch: 2027-03-21T08:00:00 UTC, end: 30 min, step: 10 min,
             trajectory: {type: circular-orbit, altitude: 300 km, inclination: 70 deg, argument-of-latitude: -20 deg},
             target: {type: circular-orbit, altitude: 340 km, inclination: 71 deg, argument-of-latitude: -17 deg}}""";
    private static final String LANDING = """
            {epoch: 2027-03-21T08:00:00 UTC, end: 100 s, step: 20 s,
             trajectory: {type: powered-descent, latitude: 10 deg, longitude: 20 deg,
                          knots: [{at: 0 s, speed: 150 m/s, altitude: 3 km}, {at: 120 s, speed: 0 m/s, altitude: 0 m}]}}""";

    static Stream<Arguments> catalogue() {
        return SensorCatalogue.entries().stream().map(entry -> Arguments.of(entry.label(), study(entry.sensor())));
    }

    @Test
    void everySensorHasACatalogueEntry() {
        assertThat(SensorCatalogue.entries())
                .map(entry -> entry.sensor().text("type").orElseThrow())
                .containsAll(
                        Sensors.TYPES.sections().stream().map(Section::name).toList());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("catalogue")
    void partialsMatchFiniteDifferences(String label, String study) {
        CaseAnalysis analysis = Fixtures.analysis(Fixtures.read(study), 0);
        ScheduledSensor tested = analysis.scenario().instruments().stream()
                .filter(each -> each.name().equals("tested"))
                .findFirst()
                .orElseThrow();
        Set<Integer> felt = new HashSet<>();
        analysis.timeline()
                .walk(instant -> instant.looks().stream()
                        .filter(seen -> seen.instrument().name().equals("tested"))
                        .flatMap(seen -> seen.look().sightings().stream())
                        .forEach(sighting -> compare(sighting, instant.geometry(), analysis.scenario(), felt)));

        if (tested.measures()) {
            assertThat(tested.terms())
                    .map(term -> term.source().index())
                    .as("each error moves some measurement")
                    .isSubsetOf(felt)
                    .isNotEmpty();
        } else {
            assertThat(felt).isEmpty();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("catalogue")
    void itWorksInBreakdownsAndAgreesWithNonlinearSamples(String label, String study) {
        CaseResult result =
                Fixtures.only(Fixtures.with(study, "breakdown: all", "monte-carlo: {cases: all, samples: 200}"));

        Breakdown.Shares shares = result.breakdown().metrics().get(0);
        assertThat(shares.variances().stream().mapToDouble(Double::doubleValue).sum())
                .isCloseTo(shares.variance(), withinPercentage(1e-7));
        assertThat(IntStream.range(0, shares.variances().size())
                        .filter(index ->
                                result.breakdown().sources().get(index).group().equals("tested"))
                        .mapToDouble(shares.variances()::get)
                        .sum())
                .isPositive();
        assertThat(result.monteCarlo().checks())
                .isNotEmpty()
                .allSatisfy(
                        check -> assertThat(check.agrees()).as(check.verdict()).isTrue());
    }

    /** The entry, with every error that it leaves out added, on a mission where it can measure. */
    private static String study(Mapping entry) {
        boolean landing = Sensors.isForALanding(entry);
        String study = Fixtures.with(
                Fixtures.SMALL,
                "mission: " + (landing ? LANDING : ORBIT),
                "budget.engines:",
                "budget.initial.knowledge: {position: [30 m, 30 m, 30 m], velocity: [3 cm/s, 3 cm/s, 3 cm/s]}",
                "budget.target: {position: [20 m, 20 m, 20 m], velocity: [2 cm/s, 2 cm/s, 2 cm/s]}",
                "metrics: [{id: position, of: navigation-error, quantity: position-rss, at: end}, {id: velocity, of: navigation-error, quantity: velocity-rss, at: end}]");
        return Yaml.write(Yaml.read(new Source("", study))
                .with(Address.of("suite", "sensors"), Sensors.inASuite(Sensors.withEveryError(entry))));
    }

    /** One thing that a measurement may depend on: a component of a craft's state, or of an error. */
    private record Variable(Object owner, int component, double step) {}

    private static void compare(
            MeasurementModel sighting, ReferenceGeometry geometry, Scenario scenario, Set<Integer> felt) {
        // Away from the reference, as a filter's estimate is.
        Function<Map<Variable, Double>, MeasuredState> conditions = nudges -> new MeasuredState() {
            @Override
            public State state(Vehicle craft) {
                double[] offset = {40, -25, 30, 0.02, 0.03, -0.01};
                Arrays.setAll(
                        offset,
                        index -> offset[index] * (1 - 2 * craft.index())
                                + nudges.getOrDefault(ofState(craft, index), 0.0));
                return geometry.state(craft).plus(State.of(offset, 0));
            }

            @Override
            public double error(ErrorTerm term, int component) {
                return nudges.getOrDefault(ofError(term, component), 0.0);
            }
        };
        List<Map<Variable, Double>> given = Stream.<Map<Variable, Double>>generate(HashMap::new)
                .limit(sighting.size())
                .toList();
        sighting.partials(conditions.apply(Map.of()), new Partials() {
            @Override
            public void state(int row, Vehicle craft, Vector3D byPosition, Vector3D byVelocity) {
                double[] both = new State(byPosition, byVelocity).toArray();
                IntStream.range(0, 6)
                        .forEach(index -> given.get(row).merge(ofState(craft, index), both[index], Double::sum));
            }

            @Override
            public void error(int row, ErrorTerm term, int component, double partial) {
                given.get(row).merge(ofError(term, component), partial, Double::sum);
            }
        });
        List<Variable> variables = new ArrayList<>();
        scenario.profile()
                .vehicles()
                .forEach(craft -> IntStream.range(0, 6).forEach(index -> variables.add(ofState(craft, index))));
        scenario.sources()
                .terms()
                .forEach(term -> IntStream.range(0, term.size()).forEach(index -> variables.add(ofError(term, index))));
        for (Variable variable : variables) {
            double[] above = sighting.measure(conditions.apply(Map.of(variable, variable.step())));
            double[] below = sighting.measure(conditions.apply(Map.of(variable, -variable.step())));
            for (int row = 0; row < sighting.size(); row++) {
                double numeric = (above[row] - below[row]) / (2 * variable.step());
                double rounding = (4 * Math.ulp(above[row]) + 1e-11) / variable.step();
                assertThat(given.get(row).getOrDefault(variable, 0.0))
                        .as(
                                "row %d by component %d of %s",
                                row,
                                variable.component(),
                                variable.owner() instanceof ErrorTerm term
                                        ? term.source().id()
                                        : variable.owner())
                        .isCloseTo(numeric, within(1e-4 * Math.abs(numeric) + 1e-11 + rounding));
                if (numeric != 0 && variable.owner() instanceof ErrorTerm term) {
                    felt.add(term.source().index());
                }
            }
        }
    }

    private static Variable ofState(Vehicle craft, int index) {
        return new Variable(craft, index, index < 3 ? 1 : 1e-2);
    }

    private static Variable ofError(ErrorTerm term, int component) {
        return new Variable(
                term,
                component,
                term.sigma() > 0.01 ? 10 * term.sigma() / Math.max(1, term.sigma()) : term.sigma() / 100);
    }
}
