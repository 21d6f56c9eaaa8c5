package org.sextant.engine.analysis.pass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.engine.Fixtures;
import org.sextant.engine.dynamics.body.SolarSystem;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.DeltaV;

/** The engine against answers worked out by hand, mostly far from any body, where gravity all but vanishes. */
class ClosedFormTest {
    private static final double T = 1000;
    private static final String DRIFTING = Fixtures.with(
            Fixtures.SMALL,
            "mission.trajectory: {type: state, position: [4000000 km, 0 km, 0 km], velocity: [0 m/s, 30 m/s, 0 m/s]}",
            "mission.end: 1000 s",
            "mission.burns:",
            "metrics.trim:",
            "suite.sensors: []",
            "budget.disturbances:",
            "budget.initial.knowledge: {position: [0 m, 0 m, 0 m], velocity: [0 m/s, 0 m/s, 0 m/s]}");

    private static void assertVariancePerAxis(String disturbance, double expected) {
        assertThat(Math.pow(
                                Fixtures.value(
                                        Fixtures.with(
                                                DRIFTING, "budget.disturbances: [{name: d, " + disturbance + "}]"),
                                        "error"),
                                2)
                        / 3)
                .isCloseTo(expected, withinPercentage(1e-5));
    }

    @Test
    void whiteNoiseGrowsWithTheCubeOfTime() {
        assertVariancePerAxis("type: white-noise, density: 2e-6 m^2/s^3", 2e-6 * T * T * T / 3);
    }

    /** Each hold moves the end by its impulse times the time that is left after its middle. */
    @ParameterizedTest
    @CsvSource({"0.5, 1e-3", "7, 0.02", "60, 1e-5", "700, 1e-5", "5000, 1e-5"})
    void heldNoiseIsTheSumOfItsHolds(double hold, double percent) {
        double expected = DoubleStream.iterate(0, from -> from < T, from -> from + hold)
                .map(from -> Math.pow(1e-3 * Math.min(hold, T - from) * (T - from - Math.min(hold, T - from) / 2), 2))
                .sum();
        String study = Fixtures.with(
                DRIFTING,
                "budget.disturbances: [{name: d, type: held-noise, sigma: 1 mm/s^2, held-for: " + hold + " s}]");
        assertThat(Math.pow(Fixtures.value(study, "error"), 2) / 3).isCloseTo(expected, withinPercentage(percent));
    }

    /** The velocity's sigma is √(q t), whose mean is two thirds of its last value. One coast covers it all. */
    @Test
    void aMeanIsRightWhereTheErrorGrowsAsARootAndItsSharesFollowTheirSources() {
        CaseResult result = Fixtures.only(
                Fixtures.with(
                        DRIFTING,
                        "mission.step: 1000 s",
                        "breakdown: all",
                        "budget.disturbances: [{name: a, type: white-noise, density: 1e-3 m^2/s^3}, {name: b, type: white-noise, density: 3e-3 m^2/s^3}]",
                        "metrics: [{id: mean, of: dispersion, quantity: velocity-radial, mean-over: start to end, level: 1-sigma}]"));
        assertThat(result.values().get("mean")).isCloseTo(4.0 / 3, withinPercentage(0.05));
        assertThat(result.breakdown().metrics().get(0).variances().get(0)).isCloseTo(4.0 / 9, withinPercentage(0.1));
    }

    /** σ = √(p² + v² t²), so the position's share of the mean is the mean of p²/σ, which is p²/(v T) asinh(v T/p). */
    @Test
    void aSourcesShareOfAMeanIsItsShareAtEachTimeWeightedAsTheMeanIs() {
        CaseResult result = Fixtures.only(
                Fixtures.with(
                        DRIFTING,
                        "breakdown: all",
                        "budget.initial.knowledge: {position: [100 m, 0 m, 0 m], velocity: [1 m/s, 0 m/s, 0 m/s]}",
                        "metrics: [{id: mean, of: dispersion, quantity: position-rss, mean-over: start to end, level: 1-sigma, unit: m}, {id: peak, of: dispersion, quantity: position-rss, max-over: start to 700 s, level: 1-sigma, unit: m}]"));
        assertThat(result.breakdown().metrics().get(0).variances().get(0)
                        / result.values().get("mean"))
                .isCloseTo(10 * Math.log(10 + Math.sqrt(101)), withinPercentage(0.5));
        assertThat(result.breakdown().metrics().get(1).variances().get(1)).isCloseTo(700 * 700, withinPercentage(1e-4));
    }

    @Test
    void aDisturbanceActsOnlyWithinItsRepeatingSpan() {
        assertVariancePerAxis(
                "type: white-noise, density: 3 m^2/s^3, during: 100 s to 200 s, repeats-every: 500 s",
                Math.pow(900, 3) - Math.pow(800, 3) + Math.pow(400, 3) - Math.pow(300, 3));
    }

    @Test
    void aConstantAccelerationAndARandomWalkGrowAsTheirIntegrals() {
        assertVariancePerAxis("type: acceleration, sigma: 1 mm/s^2", 1e-6 * Math.pow(T, 4) / 4);
        assertVariancePerAxis(
                "type: acceleration, sigma: 0 m/s^2, process: random-walk, growth: 6 mm/s^2",
                1e-8 * Math.pow(T, 5) / 20);
    }

    @Test
    void aRedrawSplitsAConstantIntoIndependentParts() {
        assertVariancePerAxis(
                "type: acceleration, sigma: 1 mm/s^2, redrawn-at: [600 s]",
                1e-6 * (Math.pow(600 * 700, 2) + Math.pow(400 * 200, 2)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 5, 300, 5000})
    void aGaussMarkovAccelerationIsExactAtAnyTimeConstant(double tau) {
        double x = T / tau;
        assertVariancePerAxis(
                "type: acceleration, sigma: 1 mm/s^2, process: gauss-markov, time-constant: " + tau + " s",
                1e-6 * Math.pow(tau, 4) * (2 * x * x * x / 3 - x * x + 2 - 2 * (1 + x) * Math.exp(-x)));
    }

    @Test
    void inACircularOrbitGroundDistanceIsTimeByAnotherName() {
        double radius = SolarSystem.MOON.radius() + 2000e3;
        double groundSpeed =
                SolarSystem.MOON.radius() * (Math.sqrt(SolarSystem.MOON.mu() / Math.pow(radius, 3)) - 2.6616995e-6);
        String equatorial = Fixtures.with(Fixtures.SMALL, "mission.trajectory.inclination: 0 deg");

        assertThat(Fixtures.value(
                        Fixtures.with(
                                equatorial,
                                "suite.sensors.camera.horizon-bias: {sigma: 300 m, process: ground-distance, correlation-distance: "
                                        + 3600 * groundSpeed + " m}"),
                        "error"))
                .isCloseTo(Fixtures.value(equatorial, "error"), withinPercentage(1e-4));
    }

    @Test
    void kaulasRuleGivesTheKnownSigmaAt100Km() {
        String low = Fixtures.with(
                DRIFTING,
                "mission.trajectory: {type: circular-orbit, altitude: 100 km}",
                "mission.end: 10 s",
                "budget.disturbances: [{name: g, type: unmodelled-gravity, time-constant: 10 d}]");

        assertThat(Fixtures.value(low, "error") / Math.sqrt(3) / 50).isCloseTo(2e-4, withinPercentage(5));
    }

    @ParameterizedTest
    @CsvSource({"estimated", "considered", "ignored"})
    void oneBiasedAltitudeGivesTheTextbookErrorForEachTreatment(String treatment) {
        // Position 40 m, bias 30 m and noise 20 m, measured once, at the start.
        Map<String, Double> values = Fixtures.only(Fixtures.with(
                        DRIFTING,
                        "mission.end: 1 s",
                        "mission.trajectory: {type: circular-orbit, altitude: 10 km}",
                        "budget.initial.knowledge.position: [40 m, 0 m, 0 m]",
                        "suite.sensors: [{name: s, type: altimeter, interval: 1 s, noise: 0.2 %, bias: {sigma: 30 m, filter: "
                                + treatment + "}}]"))
                .values();
        double gain = 1600.0 / (1600 + 400 + (treatment.equals("ignored") ? 0 : 900));

        assertThat(values.get("believed")).isCloseTo(Math.sqrt(1600 * (1 - gain)), withinPercentage(1e-3));
        assertThat(values.get("error"))
                .isCloseTo(Math.sqrt(1600 * Math.pow(1 - gain, 2) + 1300 * gain * gain), withinPercentage(1e-3));
    }

    private static double attitudeVariance(String gyro) {
        CaseAnalysis analysis = Fixtures.analysis(
                Fixtures.read(Fixtures.with(
                        DRIFTING,
                        "suite.sensors: [{name: g, type: gyro, initial-attitude: 1 mrad, random-walk: 6 mrad, " + gyro
                                + "}]")),
                0);
        double[] variance = new double[1];

        analysis.run(
                List.of(new Observer() {
                    @Override
                    public void see(Snapshot snapshot) {
                        variance[0] = snapshot.joint()
                                .actual(
                                        snapshot.layout()
                                                .error(analysis.scenario()
                                                        .sources()
                                                        .attitude()),
                                        1)
                                .get(0);
                    }
                }),
                share -> {});

        return variance[0];
    }

    @Test
    void aGyrosBiasAddsToTheAttitudeErrorAsItsIntegral() {
        assertThat(attitudeVariance("bias: {sigma: 1e-5 rad/s, process: gauss-markov, time-constant: 200 s}"))
                .isCloseTo(1e-6 + 1e-8 * T + 2e-10 * 200 * 200 * (5 - 1 + Math.exp(-5)), withinPercentage(1e-6));
    }

    @Test
    void onceAGyroHasFailedItsBiasStopsAndTheOtherWalkTakesOver() {
        assertThat(attitudeVariance("bias: 1e-5 rad/s, fails-at: 333 s, once-failed: 12 mrad"))
                .isCloseTo(1e-6 + 1e-8 * 333 + 1e-10 * 333 * 333 + 4e-8 * (T - 333), withinPercentage(1e-6));
    }

    @Test
    void anAccelerometersBiasStopsWhenItFails() {
        String study = Fixtures.with(
                DRIFTING,
                "suite.sensors: [{name: a, type: accelerometers, bias: 1 mm/s^2, during: start to end, fails-at: 600 s, once-failed: 1 %}]");

        assertThat(Fixtures.value(study, "error")).isCloseTo(Math.sqrt(3) * 1e-3 * 600 * 700, withinPercentage(1e-4));
        assertThatThrownBy(() -> Fixtures.read(Fixtures.with(study, "suite.sensors.a.once-failed:")))
                .hasMessageContaining("once-failed: This is missing");
    }

    /** Over the last 30 s of the descent the thrust only carries the weight. */
    @Test
    void withoutAccelerometersTheThrustsErrorBecomesTheVelocitys() {
        String study = Fixtures.with(
                Fixtures.sample("altair-descent").frozen(),
                "cases:",
                "published:",
                "breakdown:",
                "budget.disturbances:",
                "budget.initial.knowledge: {position: [0 m, 0 m, 0 m], velocity: [0 m/s, 0 m/s, 0 m/s]}",
                "suite.sensors: [{name: a, type: accelerometers, bias: 0 ug, fails-at: touchdown - 30 s, once-failed: 1 %}]");

        assertThat(Fixtures.value(study, "landing-vertical-velocity"))
                .isCloseTo(
                        3 * 0.01 * 30 * SolarSystem.MOON.mu() / Math.pow(SolarSystem.MOON.radius(), 2),
                        withinPercentage(5));
    }

    @ParameterizedTest
    @CsvSource({"error-independent-of-dispersion, 2900", "error-independent-of-estimate, 2100"})
    void theCorrectionFollowsTheEstimatesOwnDispersion(String relation, double estimateVariance) {
        String study = Fixtures.with(
                DRIFTING,
                "budget.engines:",
                "budget.initial.relation: " + relation,
                "budget.initial.knowledge.position: [20 m, 0 m, 0 m]",
                "budget.initial.dispersion: {position: [50 m, 0 m, 0 m], velocity: [0 m/s, 0 m/s, 0 m/s]}",
                "mission.burns: [{name: b, at: start, aim: {type: position, at: end}}]",
                "metrics.believed: {id: burn, of: delta-v, burn: b, level: 1-sigma}");

        assertThat(Fixtures.value(study, "burn")).isCloseTo(Math.sqrt(estimateVariance) / T, withinPercentage(1e-4));
        assertThat(Fixtures.value(study, "miss")).isCloseTo(20, withinPercentage(1e-4));
    }

    @Test
    void executionErrorFollowsTheCorrectionUnlessItIsSizedOnTheNominalBurn() {
        String study = Fixtures.with(
                DRIFTING,
                "budget.engines: [{name: e, scale-factor: 2 %}]",
                "budget.initial.relation: error-independent-of-dispersion",
                "budget.initial.dispersion: {position: [5 km, 0 m, 0 m], velocity: [0 m/s, 0 m/s, 0 m/s]}",
                "mission.burns: [{name: b, at: start, aim: {type: position, at: end}}]");

        assertThat(Fixtures.value(study, "miss")).isCloseTo(100, withinPercentage(1e-4));
        assertThat(Fixtures.value(Fixtures.with(study, "budget.engines.e.sized-on: nominal"), "miss"))
                .isCloseTo(0, within(1e-3));
    }

    @Test
    void aBurnWithACutOffKnowsNothingOfLaterMeasurements() {
        String blind = Fixtures.with(Fixtures.SMALL, "suite.sensors.camera.fails-at: trim - 1 h");

        Map<String, Double> cutOff = Fixtures.only(Fixtures.with(
                        Fixtures.SMALL, "mission.burns.trim.data-cut-off: 1 h", "budget.disturbances.vent:"))
                .values();

        assertThat(cutOff.get("miss"))
                .isCloseTo(
                        Fixtures.value(Fixtures.with(blind, "budget.disturbances.vent:"), "miss"),
                        withinPercentage(1e-4));
        assertThat(cutOff.get("error")).isLessThan(Fixtures.value(blind, "error") / 2);
    }

    @Test
    void twoBurnsThatCancelMakeATotalTwiceTheFirst() {
        String study = Fixtures.with(
                DRIFTING,
                "budget.engines:",
                "budget.initial.relation: error-independent-of-dispersion",
                "budget.initial.dispersion: {position: [5 km, 0 m, 0 m], velocity: [0 m/s, 0 m/s, 0 m/s]}",
                "mission.burns: [{name: go, at: start, aim: {type: position, at: stop}}, {name: stop, at: 500 s, aim: {type: position, at: end}}]");

        // Independent burns would give a sigma √2 times one burn's, not twice.
        DeltaV deltaV = Fixtures.only(study).deltaV();

        assertThat(deltaV.total().sigma())
                .isCloseTo(2 * deltaV.burns().get(0).size().sigma(), withinPercentage(3));
        assertThat(deltaV.columnSum().quantile()).isCloseTo(60, withinPercentage(0.1));
    }
}
