package org.sextant.engine.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.utils.PVCoordinates;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.document.Source;
import org.sextant.engine.dynamics.body.SolarSystem;
import org.sextant.engine.run.OemExport;
import org.sextant.engine.study.Study;

class InjectionTest {
    private static final String DISPERSED = """
            initial:
              frame: %s
              relation: error-independent-of-dispersion
              knowledge: {position: [7 m, 7 m, 7 m], velocity: [1 mm/s, 1 mm/s, 1 mm/s]}
              dispersion: {position: [1 km, 1 km, 1 km], velocity: [1 m/s, 1 m/s, 1 m/s]}
            """;

    /** Of that rank, in km and km/s. */
    private static RealMatrix random(int rank) {
        Random random = new Random(rank);
        RealMatrix root = MatrixUtils.createRealMatrix(6, rank);
        IntStream.range(0, 6 * rank)
                .forEach(at -> root.setEntry(at % 6, at / 6, random.nextGaussian() * (at % 6 < 3 ? 1 : 1e-3)));
        return root.multiplyTransposed(root);
    }

    private static TrajectoryFile read(String epoch, String frame, RealMatrix covariance) {
        StringBuilder oem =
                new StringBuilder(Invented.oem(SolarSystem.EARTH, "UTC") + "COVARIANCE_START\nEPOCH = 2027-03-14T"
                        + epoch + "\n" + (frame.isEmpty() ? "" : "COV_REF_FRAME = " + frame + "\n"));
        for (int row = 0; row < 6; row++) {
            Arrays.stream(covariance.getRow(row), 0, row + 1)
                    .forEach(value -> oem.append(String.format(Locale.ROOT, "%.6e ", value)));
            oem.append('\n');
        }
        return TrajectoryFile.read(
                "orbit", (oem + "COVARIANCE_STOP\n").getBytes(StandardCharsets.UTF_8), TableConventions.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "'', RTN, 6",
        "EME2000, inertial, 6",
        "RTN, inertial, 6",
        "RSW, RIC, 6",
        "RTN, '', 6",
        "EME2000, RTN, 3",
        "RTN, inertial, 1"
    })
    void aCaseStartsWithTheFilesCovarianceWhateverTheFrames(String ofFile, String ofBudget, int rank) {
        RealMatrix expected = random(rank).scalarMultiply(1e6);
        if (ofFile.startsWith("R")) {
            State first = Invented.SAMPLES.get(0).state();
            RealMatrix turn = MatrixUtils.createRealMatrix(6, 6);
            double[][] toInertial = org.orekit.frames.LOFType.QSW
                    .rotationFromInertial(new PVCoordinates(first.position(), first.velocity()))
                    .revert()
                    .getMatrix();
            turn.setSubMatrix(toInertial, 0, 0);
            turn.setSubMatrix(toInertial, 3, 3);
            expected = turn.multiply(expected).multiplyTransposed(turn);
        }
        TrajectoryFile file = read("00:00:00", ofFile, random(rank));
        Source budget =
                file.budget("Injected", ofBudget.isEmpty() ? null : new Source("", DISPERSED.formatted(ofBudget)));
        Study study = Study.read(
                new Source(
                        "",
                        "{sextant: 1, title: T, mission: m, budget: b, suite: {}, metrics: [{id: e, of: dispersion, quantity: position-rss, at: end}]}"),
                reference -> reference.equals("b") ? budget : file.profile("Orbit", file.burnNames()));

        double[] found = OemExport.of(study, 0, OemExport.Covariance.DISPERSION)
                .lines()
                .dropWhile(line -> !line.startsWith("EPOCH"))
                .skip(1)
                .limit(6)
                .flatMap(line -> Stream.of(line.split(" ", -1)))
                .mapToDouble(Double::parseDouble)
                .toArray();

        int at = 0;
        for (int row = 0; row < 6; row++) {
            for (int column = 0; column <= row; column++) {
                // The file has seven digits, of sigmas near 1 km and 1 m/s.
                double scale = (row < 3 ? 1e3 : 1) * (column < 3 ? 1e3 : 1);
                assertThat(1e6 * found[at++]).isCloseTo(expected.getEntry(row, column), within(2e-5 * scale));
            }
        }
        assertThat(budget.text().contains("7 m, 7 m")).isEqualTo(!ofBudget.isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "00:10:00, RTN, 1, first state",
        "00:00:00, ITRF-97, 1, ITRF",
        "00:00:00, RTN, -1, no covariance can have",
        "00:00:00, RTN, 0, it is zero"
    })
    void aCovarianceThatCannotBeUsedSaysWhyAndSparesTheTrajectory(String epoch, String frame, int sign, String cause) {
        TrajectoryFile file = read(epoch, frame, random(6).scalarMultiply(sign));

        assertThat(file.survey().notes()).singleElement().asString().contains(cause);
        assertThatThrownBy(() -> file.budget("Injected", null)).hasMessageContaining("no covariance");
    }
}
