package org.sextant.engine.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.sextant.engine.Fixtures;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.dynamics.body.SolarSystem;
import org.sextant.engine.dynamics.force.GravityModel;
import org.sextant.engine.model.budget.ErrorBudget;
import org.sextant.engine.model.budget.InitialConditions;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.metric.MetricInputs;
import org.sextant.engine.model.metric.MetricQuantity;
import org.sextant.engine.model.metric.StateQuantity;
import org.sextant.engine.model.mission.MissionProfile;
import org.sextant.engine.model.mission.Orbit;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.model.study.Suite;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.run.Progress;
import org.sextant.engine.run.StudyRunner;
import org.sextant.engine.sensor.Equipment;
import org.sextant.engine.sensor.Operation;
import org.sextant.engine.sensor.landing.Altimeter;
import org.sextant.engine.sensor.optical.Lighting;
import org.sextant.engine.sensor.optical.StarHorizon;
import org.sextant.engine.study.Study;

class ModelTest {
    private static final ModelBuilder<MissionProfile> MISSION = ModelBuilder.of(MissionProfile.class)
            .set(MissionProfile::epoch, "2027-03-14T00:00:00 UTC")
            .set(MissionProfile::end, "1 rev")
            .add(
                    MissionProfile::trajectory,
                    ModelBuilder.of(Orbit.Circular.class)
                            .set(Orbit.Circular::altitude, 2000, "km")
                            .set(Orbit.Orientation::inclination, 30, "deg"))
            .add(
                    MissionProfile::gravity,
                    ModelBuilder.of(GravityModel.class)
                            .set(GravityModel::thirdBodies, false)
                            .set(GravityModel::lunarHarmonics, GravityModel.LunarDegree.NONE));
    private static final ModelBuilder<StarHorizon.Inputs> CAMERA = ModelBuilder.of(StarHorizon.Inputs.class)
            .set(Equipment::name, "camera")
            .set(Operation::interval, 600, "s")
            .set(Lighting::lighting, Lighting.Mode.IGNORED)
            .set(StarHorizon.Inputs::noise, 30, "arcsec 3-sigma")
            .set(StarHorizon.Inputs::cameraBias, 20, "arcsec")
            .add(
                    StarHorizon.Inputs::horizonBias,
                    ModelBuilder.of(ErrorModel.class)
                            .set(ErrorModel::sigma, 300, "m")
                            .set(ErrorModel::process, ErrorModel.Kind.GAUSS_MARKOV)
                            .set(ErrorModel::timeConstant, 1, "h"));

    @Test
    void aStudyBuiltInJavaGivesTheResultOfItsFile() {
        String file = Fixtures.with(
                Fixtures.SMALL,
                "mission.burns:",
                "mission.step:",
                "budget.engines:",
                "budget.disturbances:",
                "metrics.trim:");

        CaseResult built = new StudyRunner(Study.of(study(CAMERA))).runCase(0, Progress.NONE);

        assertThat(built.values().get("miss")).isCloseTo(Fixtures.value(file, "error"), withinPercentage(1e-9));
    }

    @Test
    void aFileIsReadIntoRecordsInSiUnitsWithItsDefaults() {
        StudyDefinition model = Fixtures.read(Fixtures.SMALL).model(0);

        StarHorizon.Inputs camera =
                (StarHorizon.Inputs) model.suite().get().sensors().get(0);

        assertThat(((Orbit.Circular) model.mission().get().trajectory()).altitude())
                .isEqualTo(2e6);
        assertThat(camera.noise().get().process().get()).isEqualTo(ErrorModel.Kind.WHITE);
        assertThat(camera.horizonBias().get().timeConstant().get()).isEqualTo(3600);
        assertThat(camera.body().isStated()).isFalse();
        assertThat(camera.body().get()).isSameAs(SolarSystem.MOON);
        assertThat(camera.horizonNoise().address()).hasToString("suite.sensors.camera.horizon-noise");
        assertThatThrownBy(() -> model.suite().get().sensors().clear())
                .isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void whatJavaCannotCheckIsRefusedByName() {
        assertThatThrownBy(() -> Study.of(study(CAMERA.set(StarHorizon.Inputs::noise, 3, "km"))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("suite.sensors.camera.noise");
        assertThatThrownBy(() -> CAMERA.set(Altimeter.Inputs::noise, 2, "%"))
                .hasMessageContaining("Altimeter$Inputs::noise is no key of");
        assertThatThrownBy(() -> MISSION.add(MissionProfile::trajectory, CAMERA))
                .hasMessageContaining("'trajectory' does not take a");
    }

    @Test
    void everyQuantityIsBuiltUnderItsOwnWord() {
        assertThat(StateQuantity.values())
                .allSatisfy(quantity -> assertThat(ModelBuilder.of(MetricInputs.class)
                                .set(MetricInputs::quantity, quantity)
                                .tree()
                                .text("quantity")
                                .map(MetricQuantity::named))
                        .contains(quantity));
    }

    @Test
    void aComponentThatSaysTooLittleIsNamed() {
        record Bare(double mass) {}
        record Unbounded(@Key("How much.") double mass) {}

        assertThatThrownBy(() -> Description.of(Bare.class))
                .hasMessageEndingWith("Bare.mass needs @org.sextant.engine.input.Key.");
        assertThatThrownBy(() -> Description.of(Unbounded.class))
                .hasMessageEndingWith("Unbounded.mass needs @org.sextant.engine.input.Key.Range.");
    }

    @Test
    void aStudyThatNeedsAMissingPluginSaysWhich() {
        assertThatThrownBy(() ->
                        Fixtures.read(Fixtures.with(Fixtures.SMALL, "suite.sensors.camera.type: optics-lab/lidar")))
                .hasMessageContaining("suite.sensors.camera.type")
                .hasMessageContaining("needs the plug-in 'optics-lab', which is not installed");
    }

    private static ModelBuilder<StudyDefinition> study(ModelBuilder<?> sensor) {
        var knowledge = ModelBuilder.of(InitialConditions.Knowledge.class)
                .set(InitialConditions.Knowledge::position, new Vector3D(300, 300, 300), "m")
                .set(InitialConditions.Knowledge::velocity, "0.1 m/s", "0.1 m/s", "0.1 m/s");
        return ModelBuilder.of(StudyDefinition.class)
                .set(StudyDefinition::title, "Built")
                .add(StudyDefinition::mission, MISSION)
                .add(StudyDefinition::suite, ModelBuilder.of(Suite.class).add(Suite::sensors, sensor))
                .add(
                        StudyDefinition::budget,
                        ModelBuilder.of(ErrorBudget.class)
                                .add(
                                        ErrorBudget::initial,
                                        ModelBuilder.of(InitialConditions.class)
                                                .add(InitialConditions::knowledge, knowledge)))
                .add(
                        StudyDefinition::metrics,
                        ModelBuilder.of(MetricInputs.class)
                                .set(MetricInputs::id, "miss")
                                .set(MetricInputs::of, MetricInputs.Of.NAVIGATION_ERROR)
                                .set(MetricInputs::quantity, StateQuantity.POSITION_RSS)
                                .set(MetricInputs::at, "end")
                                .set(MetricInputs::unit, "m")
                                .set(MetricInputs::level, "1-sigma"));
    }
}
