package org.sextant.engine.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sextant.engine.sheet.Imports.at;
import static org.sextant.engine.sheet.Imports.into;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sextant.engine.Fixtures;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.study.Study;

class CovarianceTableTest {
    private static final Mapping BUDGET =
            Imports.tree("initial: {knowledge: {position: [1 m, 1 m, 1 m], velocity: [1 mm/s, 1 mm/s, 1 mm/s]}}");
    private static final String[] ALL = {"into=knowledge", "frame=inertial", "length-unit=km", "speed-unit=m/s"};
    private static final String MATRIX = """
            4,3,0,0,0,0
            3,9,0,0,0,0
            0,0,16,0,0,0
            0,0,0,1,0,0
            0,0,0,0,0.25,0
            0,0,0,0,0,0
            """;

    @Test
    void theFilterStartsFromTheMatrixThatWasImportedEvenASingularOne() {
        Random random = new Random(3);
        for (int trial = 0; trial < 30; trial++) {
            DMatrixRMaj root = RandomMatrices_DDRM.rectangle(6, 3 + trial % 5, -1, 1, random);
            DMatrixRMaj matrix = CommonOps_DDRM.multTransB(root, root, null);
            boolean lower = trial % 2 == 0;
            String table = IntStream.range(0, 6)
                    .mapToObj(row -> IntStream.range(0, lower ? row + 1 : 6)
                            .mapToObj(column -> String.valueOf(matrix.get(row, column)))
                            .collect(Collectors.joining(" ")))
                    .collect(Collectors.joining("\n"));

            Mapping budget = into(BUDGET, table, ALL).settled(true);

            Study study = Fixtures.read(Yaml.write(Imports.tree(Fixtures.SMALL).put("budget", budget)));
            Scenario scenario = Scenario.read(StudyDefinition.of(study.document()));
            var mission = scenario.profile().fly(scenario.profile().shoot());
            DMatrixRMaj start = scenario.budget()
                    .initial()
                    .draws(mission.environment(), 0, mission.trajectory().after(0))
                    .get(0)
                    .covariance();
            for (int index = 0; index < 36; index++) {
                double inSi = (index / 6 < 3 ? 1e3 : 1) * (index % 6 < 3 ? 1e3 : 1);
                assertThat(start.get(index) / inSi).isCloseTo(matrix.get(index), within(1e-9));
            }
        }
    }

    @Test
    void whatABareMatrixDoesNotSayIsAskedFor() {
        assertThat(Imports.open(into(BUDGET, MATRIX))).containsExactly("into", "frame", "length-unit", "speed-unit");
    }

    @Test
    void labelsGiveTheOrderTheFrameAndTheUnits() {
        Mapping budget = into(BUDGET, """
                Injection covariance
                ;R (km);vR (m/s);T (km);vT (m/s);N (m);vN (m/s)
                R;4;0;3;0;0;0
                vR;;1;0;0;0;0
                T;;;9;0;0;0
                vT;;;;0,25;0;0
                N;;;;;16;0
                vN;;;;;;0
                """).settled(true);

        assertThat(at(budget, "initial.dispersion.position")).isEqualTo("[2 km, 3 km, 4 m]");
        assertThat(at(budget, "initial.dispersion.velocity")).isEqualTo("[1 m/s, 0.5 m/s, 0 m/s]");
        assertThat(at(budget, "initial.dispersion.correlations")).isEqualTo("[{of=x, with=y, coefficient=0.5}]");
    }

    @Test
    void anotherFrameDoesNotSilentlyTurnTheSigmasThatStay() {
        assertThat(Imports.open(into(Imports.sample("orion-em1-budget"), MATRIX, ALL)))
                .containsExactly("other-axes");
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(
                        MATRIX.replace("3,9", "2,9"),
                        "line 2, column A: The matrix is not symmetric: this is '2', and B1 is '3'"),
                Arguments.of(MATRIX.replace("3,", "7,"), "line 2, column A: The matrix is indefinite"),
                Arguments.of(
                        MATRIX.replace("4,3,0", "4,5,7")
                                .replace("3,9,0", "5,9,-11")
                                .replace("0,0,16", "7,-11,16"),
                        "line 3, column B: The matrix is indefinite"),
                Arguments.of(MATRIX.replace("16", "-16"), "line 3, column C: A variance cannot be negative"),
                Arguments.of(MATRIX.replace("16", "TBD"), "line 3, column C: 'TBD' is not a number"),
                Arguments.of(MATRIX + MATRIX, "one matrix of 6 rows"),
                Arguments.of("V,N,C,vV,vN,vC\n" + MATRIX, "do not name each component once"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void whatIsNoCovarianceIsRefusedWithItsCell(String table, String message) {
        assertThatThrownBy(() -> into(BUDGET, table, ALL).settled(true)).hasMessageContaining(message);
    }
}
