package org.sextant.engine.analysis.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.sextant.engine.Fixtures;
import org.sextant.engine.result.MonteCarlo;

class SimulationTest {
    /** The soak asks for 1,000. */
    private static final int SAMPLES = Integer.getInteger("sextant.simulations", 100);

    private static void assertAgrees(MonteCarlo check, int metrics) {
        assertThat(check.lost()).isZero();
        assertThat(check.checks())
                .hasSize(metrics)
                .allSatisfy(each -> assertThat(each.agrees())
                        .as(each.metric() + ": " + each.verdict())
                        .isTrue());
        assertThat(check.agrees()).isTrue();
    }

    @Test
    void samplesAgreeOnALunarOrbit() {
        MonteCarlo check = Fixtures.only(Fixtures.with(
                        Fixtures.sample("lunar-orbit-500km").frozen(),
                        "cases:",
                        "published:",
                        "breakdown:",
                        "mission.step: 100 s",
                        "monte-carlo: {cases: all, samples: " + SAMPLES + "}"))
                .monteCarlo();

        assertAgrees(check, 2);
        assertThat(check.checks())
                .allSatisfy(each -> assertThat(each.high() / each.linear()).isLessThan(1 + 2.5 / Math.sqrt(SAMPLES)));
    }

    @Test
    void samplesAgreeOnEm1sReturnLeg() {
        MonteCarlo check = Fixtures.only(Fixtures.with(
                        Fixtures.sample("em1-pass-length").frozen(),
                        "cases:",
                        "published:",
                        "breakdown:",
                        "mission.start: RPF + 1 h",
                        "mission.step: 6 h",
                        "monte-carlo: {cases: all, samples: " + SAMPLES + "}",
                        "budget.initial.dispersion: {position: [10 km, 10 km, 10 km], velocity: [1 m/s, 1 m/s, 1 m/s]}",
                        "budget.initial.knowledge: {position-share: 30 %, velocity-share: 30 %}"))
                .monteCarlo();

        assertAgrees(check, 6);
        assertThat(check.planes()).singleElement().satisfies(cloud -> {
            assertThat(cloud.y()).hasSize(SAMPLES);
            assertThat(cloud.y().stream()
                            .mapToDouble(angle -> angle * angle)
                            .average()
                            .orElseThrow())
                    .isCloseTo(cloud.plane().total().yy(), withinPercentage(475 / Math.sqrt(SAMPLES)));
        });
    }

    @Test
    void samplesAgreeOnARendezvousWithATargetedBurn() {
        assertAgrees(
                Fixtures.only(Fixtures.with(
                                Fixtures.sample("lm-rendezvous").frozen(),
                                "published:",
                                "breakdown:",
                                "cases:",
                                "suite: {sensors: [{name: s, type: rendezvous-radar, interval: 3 min, during: start to end - 10 min, angle-noise: 1 mrad, range-noise: 30 m, shaft-bias: {sigma: 2 mrad, filter: considered}}]}",
                                "budget.initial.knowledge: {position: [30 m, 30 m, 30 m], velocity: [3 cm/s, 3 cm/s, 3 cm/s]}",
                                "mission.step: 3 min",
                                "metrics.final-relative-velocity.of: dispersion",
                                "metrics.final-relative-velocity.quantity: position-rss",
                                "metrics.final-relative-velocity.unit: m",
                                "monte-carlo: {cases: all, samples: 400}"))
                        .monteCarlo(),
                3);
    }

    @Test
    void theVerdictFailsPlainlyWhereErrorsAreLarge() {
        MonteCarlo check = Fixtures.only(
                        Fixtures.with(
                                Fixtures.SMALL,
                                "monte-carlo: {cases: all, samples: 200}",
                                "budget.initial.knowledge: {position: [100 km, 100 km, 100 km], velocity: [10 m/s, 10 m/s, 10 m/s]}"))
                .monteCarlo();

        assertThat(check.agrees()).isFalse();
        assertThat(check.checks().get(0).verdict()).startsWith("Linearity fails");
        assertThat(check.checks().get(0).sampled())
                .isGreaterThan(check.checks().get(0).high());
    }

    @Test
    void aCrashIsCountedAndFailsTheCheck() {
        MonteCarlo check = Fixtures.only(Fixtures.with(
                        Fixtures.SMALL,
                        "monte-carlo: {cases: all, samples: 100}",
                        "mission.trajectory.altitude: 1 km",
                        "suite.sensors: []"))
                .monteCarlo();

        assertThat(check.lost()).isBetween(1, 99);
        assertThat(check.checks())
                .allSatisfy(each ->
                        assertThat(each.verdict()).contains(check.lost() + " of 100 simulated missions were lost"));
    }

    @Test
    void theSeedDecidesTheSamplesAndAMistunedFilterShowsItsTrueError() {
        IntFunction<MonteCarlo> seeded = seed -> Fixtures.only(Fixtures.with(
                        Fixtures.SMALL,
                        "suite.sensors.camera.camera-bias: {sigma: 20 arcsec, filter: ignored, true-scale: 4}",
                        "monte-carlo: {cases: all, samples: 200, seed: " + seed + "}"))
                .monteCarlo();

        MonteCarlo first = seeded.apply(1);

        assertAgrees(first, 3);
        assertThat(seeded.apply(1)).isEqualTo(first);
        assertThat(seeded.apply(2).checks().get(0).sampled())
                .isNotEqualTo(first.checks().get(0).sampled());
    }
}
