package org.sextant.engine.dynamics.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.sextant.engine.Fixtures;
import org.sextant.engine.analysis.trade.Design;
import org.sextant.engine.base.geometry.Jacobian;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.time.EpochText;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.SolarSystem;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.force.ForceField;
import org.sextant.engine.dynamics.force.GravityModel;
import org.sextant.engine.dynamics.force.PointMassGravity;
import org.sextant.engine.dynamics.force.ZonalHarmonics;
import org.sextant.engine.model.mission.Burn;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.Vehicle;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.study.Study;

class TrajectoryTest {
    private static final double EPOCH = EpochText.parse("2027-03-14T00:00:00 TDB");
    private static final Environment FULL = GravityModel.usual(true).about(SolarSystem.MOON, EPOCH);
    private static final State LOW = new State(new Vector3D(1.5e6, 0.9e6, 0.7e6), new Vector3D(-700, 300, 1500));

    private static Environment moonAlone(int degree) {
        Body moon = SolarSystem.MOON;
        return new Environment(
                EPOCH,
                moon,
                List.of(moon),
                FULL.terrain(),
                List.of(new PointMassGravity(moon, moon.mu()), new ZonalHarmonics(moon, moon.mu(), degree)));
    }

    private static Mission fly(String study) {
        return Fixtures.analysis(Fixtures.read(study), 0).mission();
    }

    @Property(seed = "2", tries = 20)
    void aTwoBodyCoastMatchesOrekitsKeplerianOrbit(
            @ForAll @DoubleRange(min = 1, max = 1.6) double boost,
            @ForAll @DoubleRange(min = 1, max = 40_000) double time) {
        State start = new State(new Vector3D(2e6, 0, 0), new Vector3D(0, 1400 * boost, 720));

        State flown = Propagator.propagate(moonAlone(0), 0, start, 40_000).at(time);

        PVCoordinates expected = new KeplerianOrbit(
                        new PVCoordinates(start.position(), start.velocity()),
                        Frame.getRoot(),
                        AbsoluteDate.ARBITRARY_EPOCH,
                        SolarSystem.MOON.mu())
                .shiftedBy(time)
                .getPVCoordinates();
        assertThat(flown.position().distance(expected.getPosition())).isLessThan(0.01);
        assertThat(flown.velocity().distance(expected.getVelocity())).isLessThan(1e-5);
    }

    @Test
    void zonalGravityIsTheGradientOfItsPotential() {
        ForceField gravity = moonAlone(4).at(0);
        Vector3D pole = gravity.bodies().axes(SolarSystem.MOON).z();
        Function<State, double[]> potential = state -> {
            double r = state.position().getNorm();
            double u = state.position().dotProduct(pole) / r;
            double q = 1738e3 / r;
            return new double[] {
                -SolarSystem.MOON.mu()
                        / r
                        * q
                        * q
                        * (2.03229e-4 * (3 * u * u - 1) / 2
                                + 8.4594e-6 * q * (5 * u * u * u - 3 * u) / 2
                                - 9.7044e-6 * q * q * (35 * Math.pow(u, 4) - 30 * u * u + 3) / 8)
            };
        };

        Vector3D zonal = gravity.acceleration(LOW).subtract(moonAlone(0).at(0).acceleration(LOW));

        assertThat(zonal.toArray()).containsExactly(Arrays.copyOf(Jacobian.of(potential, LOW).data, 3), within(1e-12));
    }

    @Test
    void theTransitionMatchesFiniteDifferencesInTheFullField() {
        DMatrixRMaj transition =
                new Trajectory(FULL, List.of(Propagator.propagate(FULL, 0, LOW, 20_000))).transition(0, 20_000);

        DMatrixRMaj numeric = Jacobian.of(
                start -> Propagator.propagate(FULL, 0, start, 20_000).at(20_000).toArray(), LOW);

        for (int index = 0; index < 36; index++) {
            double scale = (index / 6 < 3 ? 1 : 1e-3) * (index % 6 < 3 ? 1 : 1e3);
            assertThat(transition.data[index] / scale).isCloseTo(numeric.data[index] / scale, within(1e-4));
        }
    }

    @Test
    void eitherCentreGivesTheSamePath() {
        Environment fromEarth = GravityModel.usual(true).about(SolarSystem.EARTH, EPOCH);

        State flown = Propagator.propagate(
                        fromEarth, 0, LOW.plus(fromEarth.bodies(0).state(SolarSystem.MOON)), 7200)
                .at(7200);

        assertThat(flown.minus(fromEarth.bodies(7200).state(SolarSystem.MOON))
                        .position()
                        .distance(Propagator.propagate(FULL, 0, LOW, 7200)
                                .at(7200)
                                .position()))
                .isLessThan(0.1);
    }

    @Test
    void multipleShootingJoinsEm1AndKeepsItsBurnsAndFlybys() {
        Mission mission =
                Fixtures.analysis(Fixtures.sample("em1-pass-length"), 0).mission();
        Trajectory path = mission.trajectory();
        Map<String, Double> published = Map.of("OPF", 174.537, "DRI", 243.072, "DRD", 84.907, "RPF", 252.334);

        assertThat(mission.burns()).hasSize(19);
        double from = mission.clock().start();
        for (Burn burn : mission.burns()) {
            assertThat(burn.nominal().getNorm()).isCloseTo(published.getOrDefault(burn.name(), 0.0), within(0.01));
            if (published.containsKey(burn.name())) {
                State arrival = Propagator.propagate(mission.environment(), from, path.after(from), burn.time())
                        .at(burn.time());
                assertThat(arrival.position().distance(path.before(burn.time()).position()))
                        .as("a single arc to %s", burn.name())
                        .isLessThan(10);
                from = burn.time();
            }
            if (burn.name().endsWith("PF")) {
                assertThat(ReferenceGeometry.of(mission, burn.time())
                                        .relativeTo(SolarSystem.MOON)
                                        .position()
                                        .getNorm()
                                - SolarSystem.MOON.radius())
                        .isBetween(95e3, 110e3);
            }
        }
    }

    @Test
    void theTeiBurnsGiveTheApsidesOfAnIndependentImplementation() {
        Mission mission = fly(
                Fixtures.with(
                        Fixtures.sample("tei-sighting-point").frozen(),
                        "mission.end: low",
                        "mission.events: [{name: high, type: apoapsis, after: TEI-1 + 1 h}, {name: low, type: periapsis, after: TEI-2}]"));
        ToDoubleFunction<String> altitude = event -> (mission.trajectory()
                                .before(mission.events().get(event))
                                .position()
                                .getNorm()
                        - SolarSystem.MOON.radius())
                / 1000;

        assertThat(altitude.applyAsDouble("high")).isCloseTo(15_939, within(2.0));
        assertThat(altitude.applyAsDouble("low")).isCloseTo(147, within(1.0));
        assertThat(mission.events().get("low") / 3600).isCloseTo(26.74, within(0.01));
    }

    @Test
    void aBurnMayHangOnAnEventThatAnEarlierBurnMakes() {
        Mission mission = fly(
                Fixtures.with(
                        Fixtures.SMALL,
                        "metrics.trim:",
                        "mission.events: [{name: low, type: periapsis, after: down}]",
                        "mission.burns: [{name: stay, at: low, plan: {type: circularise}}, {name: down, at: 100 s, plan: {type: opposite-altitude, altitude: 100 km}}]"));
        double halfPeriod =
                Math.PI * Math.sqrt(Math.pow(SolarSystem.MOON.radius() + 1050e3, 3) / SolarSystem.MOON.mu());

        assertThat(mission.events().get("low")).isCloseTo(100 + halfPeriod, within(1e-3));
        assertThat(mission.trajectory().before(mission.clock().end()).position().getNorm())
                .isCloseTo(SolarSystem.MOON.radius() + 100e3, within(0.1));
    }

    @Test
    void lambertTargetingMeetsTheTargetTheShortWayAndTheLongWay() {
        Study contingencies = Fixtures.sample("lm-contingencies");
        for (int index = 0; index < 4; index++) {
            Mission mission = Fixtures.analysis(
                            Fixtures.read(Fixtures.with(
                                    Yaml.write(new Design(contingencies.document())
                                            .tree(index)
                                            .remove("factors")),
                                    "mission.gravity:")),
                            0)
                    .mission();
            double end = mission.clock().end();

            assertThat(mission.trajectory()
                            .before(end)
                            .position()
                            .distance(mission.path(Vehicle.TARGET).before(end).position()))
                    .isLessThan(0.01);
        }
    }

    @Test
    void aDescentPassesItsKnotsAndEndsHoveringOverItsSite() {
        Mission mission =
                Fixtures.analysis(Fixtures.sample("altair-descent"), 0).mission();
        ReferenceGeometry knot = ReferenceGeometry.of(mission, 300);
        ReferenceGeometry end = ReferenceGeometry.of(mission, 752);
        Vector3D overGround = knot.bodies().overGround(SolarSystem.MOON, knot.vehicle());
        StateTransition hover = mission.trajectory().pieces(740, 740.5).get(0);

        assertThat(knot.vehicle().position().getNorm() - SolarSystem.MOON.radius())
                .isCloseTo(13_000, within(1e-3));
        assertThat(overGround
                        .crossProduct(knot.vehicle().position().normalize())
                        .getNorm())
                .isCloseTo(1010, within(0.01));
        assertThat(Math.toDegrees(end.bodies()
                        .axes(SolarSystem.MOON)
                        .toLocal(end.vehicle().position())
                        .getDelta()))
                .isCloseTo(-89.9, within(1e-3));
        assertThat(hover.thrust().dotProduct(hover.state().position().normalize()))
                .isCloseTo(1.62, within(0.1));
        assertThat(mission.trajectory()
                        .before(400.51)
                        .position()
                        .subtract(mission.trajectory().before(400.49).position())
                        .scalarMultiply(50)
                        .distance(mission.trajectory().before(400.5).velocity()))
                .isLessThan(1e-4);
    }
}
