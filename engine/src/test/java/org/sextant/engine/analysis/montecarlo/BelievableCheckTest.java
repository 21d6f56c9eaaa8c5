package org.sextant.engine.analysis.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.engine.Fixtures;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.Vehicle;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.result.MonteCarlo;
import org.sextant.engine.sensor.MeasuredState;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.Partials;
import org.sextant.engine.sensor.ScheduledSensor;
import org.sextant.engine.sensor.Sensor;
import org.sextant.engine.sensor.Visibility;

/** The Monte Carlo check is seldom wrong about a linear problem, and is not fooled by a wrong model. */
class BelievableCheckTest {
    private static final int SEEDS = Integer.getInteger("sextant.seeds", 50);

    /** Far from any body, so that it is linear whatever the errors. */
    private static final String ADRIFT = """
            sextant: 1
            title: Adrift
            mission:
              epoch: 2027-03-14T00:00:00 UTC
              gravity: {third-bodies: "no", earth-harmonics: none}
              trajectory: {type: circular-orbit, centre: earth, altitude: 1000000 km}
              end: 2000 s
              step: 1000 s
              burns: [{name: B, at: 1000 s, aim: {type: position, at: end}}]
            suite: {sensors: []}
            budget:
              initial:
                relation: error-independent-of-dispersion
                knowledge: {position: [1 m, 1 m, 1 m], velocity: [1 mm/s, 1 mm/s, 1 mm/s]}
                dispersion: {position: [1000 m, 300 m, 300 m], velocity: [0 m/s, 0 m/s, 0 m/s]}
              engines: [{name: e, fixed-magnitude: 2 mm/s, scale-factor: 2 %, pointing: 3 mrad}]
            metrics:
              - {id: radial, of: dispersion, quantity: position-radial, at: end}
              - {id: axis, of: dispersion, quantity: position-largest-axis, at: end}
              - {id: error, of: navigation-error, quantity: velocity-rss, at: end}
              - {id: quantile, of: delta-v, burn: B}
              - {id: spread, of: delta-v, quantity: joint-total, level: mean+3-sigma}
            monte-carlo: {cases: all, samples: 50}
            """;

    /** Near a steady state, with every axis alike, so that any sampled maximum is biased high. */
    private static final String STEADY = Fixtures.with(
            ADRIFT,
            "mission.burns:",
            "mission.gravity: {third-bodies: \"no\", lunar-harmonics: none}",
            "mission.trajectory: {type: circular-orbit, altitude: 15 km}",
            "mission.end: 80 s",
            "suite.sensors: [{name: v, type: velocimeter, interval: 10 s, noise: 1 mm/s, works-below: 3000 m/s}]",
            "budget: {initial: {knowledge: {position: [1 m, 1 m, 1 m], velocity: [1 mm/s, 1 mm/s, 1 mm/s]}}, disturbances: [{name: d, type: white-noise, density: 1e-6 m^2/s^3}]}",
            """
            metrics: [{id: a, of: navigation-error, quantity: velocity-radial, max-over: start to end},
              {id: b, of: navigation-error, quantity: velocity-largest-axis, max-over: start to end},
              {id: c, of: navigation-error, quantity: velocity-horizontal, mean-over: start to end},
              {id: d, of: navigation-error, quantity: position-largest-axis, at: end},
              {id: e, of: navigation-error, quantity: velocity-rss, mean-over: start to end, sampled: after-updates}]""");

    private static final String SIGHTING = Fixtures.with(
            Fixtures.SMALL, "suite.sensors.camera.camera-bias: 100 arcsec", "monte-carlo: {cases: all, samples: 100}");

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void atMostOneWholeCheckInFiftyRaisesAFalseAlarm(boolean withABurn) {
        String study = withABurn ? ADRIFT : STEADY;
        CaseAnalysis flown = Fixtures.analysis(Fixtures.read(study), 0);
        List<Integer> alarms = IntStream.range(0, SEEDS)
                .filter(seed -> !check(flown.scenario(), flown.mission(), seed).agrees())
                .boxed()
                .toList();
        assertThat(alarms).hasSizeLessThanOrEqualTo(SEEDS / 50);
    }

    @Test
    void theRightModelPasses() {
        assertThat(withPartials(out -> out).agrees()).isTrue();
    }

    @Test
    void aPlantedWrongPartialIsCaught() {
        assertThat(withPartials(out -> distorted(out, 1.5, "")).checks()).anyMatch(check -> !check.agrees());
    }

    @Test
    void aPlantedMissingErrorSourceIsCaught() {
        assertThat(withPartials(out -> distorted(out, 1, "suite.camera.camera-bias"))
                        .checks())
                .anyMatch(check -> !check.agrees());
    }

    @Test
    void aPeakThatOnlyTheSamplesHaveIsCaught() {
        // Far along the track, the orbit's curve makes a radial error that dwarfs the linear one of the first
        // revolution.
        MonteCarlo check = Fixtures.only(Fixtures.with(
                        SIGHTING,
                        "mission.burns:",
                        "mission.end: 3 rev",
                        "suite.sensors: []",
                        "budget.initial.knowledge.velocity: [0 m/s, 10 m/s, 0 m/s]",
                        "metrics: [{id: peak, of: dispersion, quantity: position-radial, max-over: start to end}]"))
                .monteCarlo();
        assertThat(check.checks())
                .singleElement()
                .satisfies(peak -> assertThat(peak.sampled()).isGreaterThan(peak.high()));
    }

    private static MonteCarlo check(Scenario scenario, Mission mission, int seed) {
        CaseAnalysis analysis = new CaseAnalysis(scenario, mission);
        var asked = scenario.study().monteCarlo().get();
        Simulation simulation = new Simulation(
                analysis, new StudyDefinition.MonteCarloRequest(asked.cases(), asked.samples(), seed, asked.place()));
        analysis.run(List.of(simulation), share -> {});
        return simulation.run(share -> {});
    }

    /** The camera measures as it should, and tells the filter and the linear model other partials. */
    private static MonteCarlo withPartials(UnaryOperator<Partials> fault) {
        CaseAnalysis flown = Fixtures.analysis(Fixtures.read(SIGHTING), 0);
        Scenario right = flown.scenario();
        ScheduledSensor camera = right.instruments().get(0);
        Sensor faulty = geometry -> Visibility.of(
                camera.sensor().look(geometry).sightings().stream()
                        .map(sighting -> new MeasurementModel() {
                            @Override
                            public int size() {
                                return sighting.size();
                            }

                            @Override
                            public double[] measure(MeasuredState conditions) {
                                return sighting.measure(conditions);
                            }

                            @Override
                            public void partials(MeasuredState conditions, Partials out) {
                                sighting.partials(conditions, fault.apply(out));
                            }
                        })
                        .toList(),
                "no star");

        return check(
                new Scenario(
                        right.study(),
                        right.profile(),
                        right.budget(),
                        List.of(new ScheduledSensor(camera.inputs(), faulty, camera.terms(), false)),
                        right.filters(),
                        right.sensed(),
                        right.sources(),
                        right.metrics(),
                        right.burdens()),
                flown.mission(),
                1);
    }

    private static Partials distorted(Partials out, double ofPosition, String droppedSource) {
        return new Partials() {
            @Override
            public void state(int row, Vehicle craft, Vector3D byPosition, Vector3D byVelocity) {
                out.state(row, craft, byPosition.scalarMultiply(ofPosition), byVelocity);
            }

            @Override
            public void error(int row, ErrorTerm term, int component, double partial) {
                out.error(row, term, component, term.source().id().equals(droppedSource) ? 0 : partial);
            }
        };
    }
}
