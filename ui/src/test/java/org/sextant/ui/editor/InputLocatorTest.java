package org.sextant.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;

class InputLocatorTest {
    private static final Mapping STUDY = Yaml.read(new Source("", """
            factors: [{name: sensor, sets: suite, levels: {wide: a.yaml}}]
            cases: [{name: dark, set: {suite.sensors.camera: {noise: 1 px}}}]
            """));

    @ParameterizedTest
    @CsvSource({
        "'', suite/sensors/camera/noise",
        "sensor = wide, factors/sensor/levels/wide/sensors/camera/noise",
        "each level of sensor, factors/sensor/levels",
        "dark, cases/dark/set/suite.sensors.camera/noise",
        "imaging = camera, selection/candidates/imaging/grades/camera/noise"
    })
    void anInputIsFoundWhereItsCaseStatesIt(String appliesTo, String place) {
        assertThat(String.join(
                        "/",
                        InputLocator.locate(STUDY, Address.parse("suite.sensors.camera.noise"), appliesTo)
                                .segments()))
                .isEqualTo(place);
    }
}
