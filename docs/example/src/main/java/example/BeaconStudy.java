package example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.dynamics.force.MissionForce;
import org.sextant.engine.input.ModelBuilder;
import org.sextant.engine.model.budget.DisturbanceModel;
import org.sextant.engine.model.budget.ErrorBudget;
import org.sextant.engine.model.budget.InitialConditions;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.metric.MetricInputs;
import org.sextant.engine.model.metric.StateQuantity;
import org.sextant.engine.model.mission.MissionProfile;
import org.sextant.engine.model.mission.Orbit;
import org.sextant.engine.model.mission.ReferenceTrajectory;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.model.study.StudyDefinition.Factor;
import org.sextant.engine.model.study.StudyDefinition.MonteCarloRequest;
import org.sextant.engine.model.study.Suite;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.run.Progress;
import org.sextant.engine.run.StudyRunner;
import org.sextant.engine.sensor.Equipment;
import org.sextant.engine.sensor.Operation;
import org.sextant.engine.study.Study;

/** Builds a trade in Java, runs it and prints its results. With a file's name, it also saves the study for the portal. */
public final class BeaconStudy {
    private BeaconStudy() {}

    public static void main(String[] arguments) throws IOException {
        Study study = Study.of(ModelBuilder.of(StudyDefinition.class)
                .set(StudyDefinition::title, "How good must the beacon be?")
                .add(StudyDefinition::mission, mission())
                .add(StudyDefinition::suite, ModelBuilder.of(Suite.class).add(Suite::sensors, beacon()))
                .add(StudyDefinition::budget, budget())
                .add(
                        StudyDefinition::factors,
                        ModelBuilder.of(Factor.class)
                                .set(Factor::name, "noise")
                                .set(Factor::sets, "suite.sensors.beacon.noise")
                                .set(Factor::levels, "3 m", "30 m"))
                .add(
                        StudyDefinition::metrics,
                        ModelBuilder.of(MetricInputs.class)
                                .set(MetricInputs::id, "error")
                                .set(MetricInputs::of, MetricInputs.Of.NAVIGATION_ERROR)
                                .set(MetricInputs::quantity, StateQuantity.POSITION_RSS)
                                .set(MetricInputs::at, "end"))
                .set(StudyDefinition::breakdown, "all")
                .add(
                        StudyDefinition::monteCarlo,
                        ModelBuilder.of(MonteCarloRequest.class)
                                .set(MonteCarloRequest::cases, "3 m")
                                .set(MonteCarloRequest::samples, 300)));
        if (arguments.length > 0) {
            Files.writeString(Path.of(arguments[0]), study.frozen());
        }
        for (CaseResult each : new StudyRunner(study).run(Progress.NONE).cases()) {
            System.out.println(each.name() + ": " + (each.succeeded() ? each.values() : each.failure()));
        }
    }

    private static ModelBuilder<MissionProfile> mission() {
        return ModelBuilder.of(MissionProfile.class)
                .set(MissionProfile::epoch, "2027-03-14T00:00:00 UTC")
                .set(MissionProfile::end, "1.2 rev")
                .add(
                        MissionProfile::trajectory,
                        ModelBuilder.of(Orbit.Circular.class)
                                .set(ReferenceTrajectory.Centre::body, "earth")
                                .set(Orbit.Circular::altitude, 300, "km")
                                .set(Orbit.Orientation::inclination, 88, "deg"))
                .add(
                        MissionProfile::forces,
                        ModelBuilder.of(ExponentialDrag.class)
                                .set(MissionForce.Listing::name, "drag")
                                .set(ExponentialDrag::body, "earth")
                                .set(ExponentialDrag::deceleration, 1e-4, "m/s^2")
                                .set(ExponentialDrag::altitude, 280, "km")
                                .set(ExponentialDrag::scaleHeight, 50, "km"));
    }

    private static ModelBuilder<SurfaceBeacon> beacon() {
        return ModelBuilder.of(SurfaceBeacon.class)
                .set(Equipment::name, "beacon")
                .set(Operation::interval, 20, "s")
                .set(SurfaceBeacon::body, "earth")
                .set(SurfaceBeacon::latitude, 80, "deg")
                .set(SurfaceBeacon::longitude, 0, "deg")
                .set(SurfaceBeacon::noise, 3, "m")
                .set(SurfaceBeacon::bias, 10, "m")
                .basis(Basis.ASSUMED, "Typical of its kind");
    }

    private static ModelBuilder<ErrorBudget> budget() {
        var knowledge = ModelBuilder.of(InitialConditions.Knowledge.class)
                .set(InitialConditions.Knowledge::position, new Vector3D(20, 50, 20), "m")
                .set(InitialConditions.Knowledge::velocity, new Vector3D(5, 2, 2), "cm/s");
        return ModelBuilder.of(ErrorBudget.class)
                .add(
                        ErrorBudget::initial,
                        ModelBuilder.of(InitialConditions.class).add(InitialConditions::knowledge, knowledge))
                .add(
                        ErrorBudget::disturbances,
                        ModelBuilder.of(DisturbanceModel.ForceError.class)
                                .set(DisturbanceModel.Acting::name, "density")
                                .set(DisturbanceModel.ForceError::force, "drag")
                                .set(ErrorModel::sigma, 20, "%"));
    }
}
