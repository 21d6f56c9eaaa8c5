package org.sextant.engine.lincov.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.sextant.engine.Fixtures;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.analysis.pass.Observer;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.model.budget.Budget;
import org.sextant.engine.model.error.ErrorSource;
import org.sextant.engine.model.metric.CovarianceKind;
import org.sextant.engine.model.metric.MetricVehicle;
import org.sextant.engine.model.mission.MissionPlan;
import org.sextant.engine.model.mission.Orbit;
import org.sextant.engine.model.mission.Vehicle;
import org.sextant.engine.model.study.StudyDefinition;

/** A study file makes one filter and at most two vehicles. The state layout and the forward pass take any number. */
class SeveralFiltersAndVehiclesTest {
    private static final String HIGHER = "{type: circular-orbit, altitude: 2600 km, inclination: 50 deg}";

    @Test
    void aSecondFilterHasTheErrorsOfAStudyOfItsOwnAndLeavesTheFirstAlone() {
        String alone = Fixtures.with(Fixtures.SMALL, "budget.engines.main.scale-factor:");
        String both = alone.replace(
                "sensors:\n",
                "sensors:\n    - {name: disc, type: planet-disc, interval: 500 s, focal-length: 4 mm, pixel-pitch: 5 µm, diameter-noise: 0.02 px}\n");
        NavigationFilter backup = new NavigationFilter(
                "backup",
                sensor -> sensor.name().equals("camera"),
                source -> source.id().endsWith("camera-bias") ? ErrorSource.Treatment.IGNORED : source.treatment());
        CaseAnalysis flown = Fixtures.analysis(Fixtures.read(both), 0);
        double[] latest = new double[2];

        CaseAnalysis analysis = new CaseAnalysis(flown.scenario().with(backup), flown.mission())
                .run(
                        List.of(new Observer() {
                            @Override
                            public void seeBeside(NavigationFilter filter, Snapshot snapshot) {
                                latest[0] = positionError(snapshot, CovarianceKind.NAVIGATION_ERROR);
                                latest[1] = positionError(snapshot, CovarianceKind.ONBOARD_ERROR);
                            }
                        }),
                        share -> {});

        Map<String, Double> own = Fixtures.only(
                        Fixtures.with(alone, "suite.sensors.camera.camera-bias: {sigma: 20 arcsec, filter: ignored}"))
                .values();
        assertThat(latest[0])
                .isCloseTo(own.get("error"), withinPercentage(1e-4))
                .isGreaterThan(1.05 * analysis.values().get("error"));
        assertThat(latest[1]).isCloseTo(own.get("believed"), withinPercentage(1e-4));
        assertThat(analysis.values()).isEqualTo(Fixtures.only(both).values());
    }

    @Test
    void aThirdVehicleSpreadsAsItWouldAsTheTarget() {
        String study = Fixtures.with(
                Fixtures.SMALL,
                "mission.target: {type: circular-orbit, altitude: 2050 km, inclination: 30 deg}",
                "budget.target: {position: [50 m, 80 m, 20 m], velocity: [2 cm/s, 3 cm/s, 1 cm/s]}",
                "metrics.error.craft: target");
        String higher = Fixtures.with(study, "mission.target: " + HIGHER);
        StudyDefinition model = Fixtures.read(study).model(0);
        List<Orbit> orbits = Stream.of(study, higher)
                .map(each ->
                        Fixtures.read(each).model(0).mission().get().target().get())
                .toList();
        Scenario two =
                Scenario.read(model, () -> new MissionPlan(model.mission().get(), orbits));
        Budget budget = two.budget();
        Budget.Passive target = budget.passive().get(0);
        Vehicle third = new Vehicle(2);
        Budget wider = new Budget(
                budget.inputs(),
                budget.initial(),
                budget.disturbances(),
                budget.engines(),
                List.of(target, new Budget.Passive(third, target.inputs(), target.initial())),
                budget.regions());
        Scenario three = new Scenario(
                model,
                two.profile(),
                wider,
                two.instruments(),
                two.filters(),
                two.sensed(),
                two.sources(),
                two.metrics(),
                two.burdens());
        double[] latest = new double[1];

        CaseAnalysis analysis = new CaseAnalysis(
                        three, three.profile().fly(three.profile().shoot()))
                .run(
                        List.of(new Observer() {
                            @Override
                            public void see(Snapshot snapshot) {
                                latest[0] = Math.sqrt(
                                        snapshot.joint().trace(snapshot.layout().error(third)));
                            }
                        }),
                        share -> {});

        assertThat(latest[0]).isCloseTo(Fixtures.value(higher, "error"), withinPercentage(1e-7));
        assertThat(analysis.values().get("error"))
                .isCloseTo(Fixtures.value(study, "error"), withinPercentage(1e-7))
                .isNotCloseTo(latest[0], withinPercentage(1));
    }

    private static double positionError(Observer.Snapshot snapshot, CovarianceKind kind) {
        return Math.sqrt(
                CommonOps_DDRM.trace(Matrices.block(snapshot.covariance(kind, MetricVehicle.VEHICLE), 0, 3, 0, 3)));
    }
}
