package org.sextant.engine.lincov.covariance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.engine.DenseOracle;
import org.sextant.engine.Fixtures;
import org.sextant.engine.OrekitPeer;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.analysis.pass.Observer;
import org.sextant.engine.model.metric.CovarianceKind;
import org.sextant.engine.model.metric.MetricVehicle;
import org.sextant.engine.study.Study;

/** The structured core against the dense textbook form, and against Orekit's estimator. */
class OracleTest {

    private static Map<CovarianceKind, DMatrixRMaj> atTheEnd(CaseAnalysis analysis) {
        Map<CovarianceKind, DMatrixRMaj> last = new EnumMap<>(CovarianceKind.class);
        analysis.run(
                List.of(new Observer() {
                    @Override
                    public void see(Snapshot snapshot) {
                        Stream.of(CovarianceKind.values())
                                .forEach(subject ->
                                        last.put(subject, snapshot.covariance(subject, MetricVehicle.VEHICLE)));
                    }
                }),
                share -> {});
        return last;
    }

    private static void assertClose(DMatrixRMaj actual, DMatrixRMaj expected, double tolerance) {
        for (int row = 0; row < 6; row++) {
            for (int column = 0; column < 6; column++) {
                assertThat(actual.get(row, column))
                        .isCloseTo(
                                expected.get(row, column),
                                within(tolerance * Math.sqrt(expected.get(row, row) * expected.get(column, column))));
            }
        }
    }

    /** The dense form of the two largest is slow, so only the soak flies them from their start. */
    @ParameterizedTest
    @CsvSource({
        "em1-pass-length, 0,",
        "lm-rendezvous, 2,",
        "polar-orbit-occultation, 3,",
        "altair-descent, 0, fine map - 10 s",
        "altair-cruise, 0, LOI - 12 h"
    })
    void everyCovarianceEqualsTheDenseOne(String sample, int index, String lateStart) {
        Study study = Fixtures.sample(sample);
        if (lateStart != null && !Boolean.getBoolean("sextant.wholeMissions")) {
            study = Fixtures.read(Fixtures.with(
                    study.frozen(),
                    "mission.start: " + lateStart,
                    "metrics: [{id: final, of: dispersion, quantity: position-rss, at: end}]",
                    "requirements:",
                    "published:"));
        }
        CaseAnalysis analysis = Fixtures.analysis(study, index);

        DenseOracle oracle = DenseOracle.skippingZeros(analysis);

        atTheEnd(analysis).forEach((subject, covariance) -> assertClose(covariance, oracle.covariance(subject), 1e-8));
    }

    @Test
    void orekitsKalmanEstimatorGivesTheSameCovariance() {
        assertClose(
                atTheEnd(Fixtures.analysis(Fixtures.read(OrekitPeer.study()), 0))
                        .get(CovarianceKind.NAVIGATION_ERROR),
                new OrekitPeer().estimate(),
                1e-4);
    }
}
