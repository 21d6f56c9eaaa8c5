package org.sextant.engine.dynamics.force;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sextant.engine.Fixtures;
import org.sextant.engine.base.geometry.Jacobian;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.base.time.EpochText;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.dynamics.body.BodyStates;
import org.sextant.engine.dynamics.body.SolarSystem;
import org.sextant.engine.dynamics.propagation.Propagator;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.input.Binder;
import org.sextant.engine.input.Description;
import org.sextant.engine.model.mission.MissionProfile;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Caution;
import org.sextant.engine.study.Part;
import org.sextant.engine.unit.Quantity;

/** What must hold for every force: gravity, each listed kind, and one that depends on the velocity. */
class ForceContractTest {
    private static final Environment GRAVITY =
            GravityModel.usual(true).about(SolarSystem.MOON, EpochText.parse("2027-03-14T00:00:00 TDB"));
    private static final State LOW = new State(new Vector3D(1.5e6, 0.9e6, 0.7e6), new Vector3D(-700, 300, 1500));
    private static final State OFFSET = new State(new Vector3D(40, -25, 30), new Vector3D(0.02, 0.03, -0.01));

    /** a = −k v. */
    private record Damping(double rate) implements ForceModel {
        @Override
        public Vector3D acceleration(BodyStates bodies, State state) {
            return state.velocity().scalarMultiply(-rate);
        }

        @Override
        public void partials(BodyStates bodies, State state, ForcePartials out) {
            out.velocity(-rate);
        }
    }

    static Stream<ForceModel> forces() {
        return Stream.concat(
                Stream.concat(GRAVITY.forces().stream(), Stream.of(new Damping(2e-5))),
                examples().map(ForceContractTest::read));
    }

    static Stream<Mapping> examples() {
        return Description.examples(MissionProfile.class, MissionForce.class).stream()
                .map(Map.Entry::getValue);
    }

    @Test
    void everyListedKindHasAnExample() {
        Type forces = Part.MISSION.section().parameter("forces").orElseThrow().type();
        assertThat(examples().map(example -> example.text("type").orElseThrow()))
                .containsAll(((Type.Variants) ((Type.ListOf) forces).item())
                        .sections().stream().map(Section::name).toList());
    }

    @ParameterizedTest
    @MethodSource("forces")
    void partialsMatchFiniteDifferences(ForceModel force) {
        BodyStates bodies = GRAVITY.bodies(0);
        ForcePartials given = new ForcePartials();
        force.partials(bodies, LOW, given);

        DMatrixRMaj numeric =
                Jacobian.of(state -> force.acceleration(bodies, state).toArray(), LOW);

        double rounding = 1e-14 * force.acceleration(bodies, LOW).getNorm();
        double tolerance = 1e-6 * CommonOps_DDRM.elementMaxAbs(numeric) + rounding;
        assertThat(given.byPosition()).containsExactly(Matrices.block(numeric, 0, 3, 0, 3).data, within(tolerance));
        assertThat(Objects.requireNonNullElse(given.byVelocity(), new double[9]))
                .containsExactly(Matrices.block(numeric, 0, 3, 3, 3).data, within(tolerance));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void eachUncertainParameterMatchesAChangeOfItsKey(Mapping example) {
        BodyStates bodies = GRAVITY.bodies(0);
        assertThat(read(example).uncertainParameters()).isNotEmpty().allSatisfy((key, partial) -> {
            DoubleFunction<Vector3D> scaled = factor -> key.equals(ForceModel.SCALE)
                    ? read(example).acceleration(bodies, LOW).scalarMultiply(factor)
                    : read(scaled(example, key, factor)).acceleration(bodies, LOW);
            Vector3D numeric = scaled.apply(1.001).subtract(scaled.apply(0.999)).scalarMultiply(500);
            assertThat(partial.apply(bodies, LOW).distance(numeric)).isLessThan(1e-4 * numeric.getNorm());
        });
    }

    @ParameterizedTest
    @MethodSource("forces")
    void theTransitionMatrixAndTheSamplesFollowTheTrajectory(ForceModel force) {
        Environment environment = GRAVITY.forces().contains(force) ? GRAVITY : GRAVITY.with(List.of(force));
        Trajectory path = new Trajectory(environment, List.of(Propagator.propagate(environment, 0, LOW, 900)));
        State flown = Propagator.propagate(environment, 0, LOW.plus(OFFSET), 900)
                .at(900)
                .minus(path.before(900));

        State linear = State.of(Matrices.apply(path.transition(0, 900), OFFSET.toArray()), 0);
        State carried = path.pieces(0, 900).stream()
                .reduce(OFFSET, (offset, piece) -> piece.carry(offset), (one, other) -> other);

        assertThat(linear.position().distance(flown.position())).isLessThan(2e-3);
        assertThat(carried.position().distance(flown.position())).isLessThan(2e-5);
        assertThat(carried.velocity().distance(flown.velocity())).isLessThan(5e-8);
    }

    @Test
    void dampingAloneHasItsClosedFormTransition() {
        double rate = 2e-3;
        Environment alone = new Environment(
                GRAVITY.epoch(),
                SolarSystem.MOON,
                List.of(SolarSystem.MOON),
                GRAVITY.terrain(),
                List.of(new Damping(rate)));
        State far = new State(new Vector3D(5e7, 0, 0), new Vector3D(0, 100, 0));

        DMatrixRMaj transition =
                new Trajectory(alone, List.of(Propagator.propagate(alone, 0, far, 600))).transition(0, 600);

        assertThat(transition.get(3, 3)).isCloseTo(Math.exp(-rate * 600), within(1e-11));
        assertThat(transition.get(0, 3)).isCloseTo(-Math.expm1(-rate * 600) / rate, within(1e-8));
    }

    @Test
    void theErrorOfAListedForceSpreadsThePositionByHalfItsSizeTimesTheTimeSquared() {
        String study = Fixtures.with(
                Fixtures.SMALL,
                "mission.trajectory.altitude: 30000 km",
                "mission.end: 600 s",
                "mission.burns:",
                "mission.forces: [{name: vent, type: steady-acceleration, acceleration: [3e-3 m/s^2, 4e-3 m/s^2, 0 m/s^2]}]",
                "suite.sensors: []",
                "budget: {initial: {knowledge: {position: [0 m, 0 m, 0 m], velocity: [0 m/s, 0 m/s, 0 m/s]}}}",
                "metrics.trim:");
        String uncertain = Fixtures.with(
                study,
                "budget.disturbances: [{name: flow, type: force-error, force: vent, sigma: 10 %}]",
                "monte-carlo: {cases: all, samples: 300}");

        CaseResult result = Fixtures.only(uncertain);

        assertThat(result.values().get("error")).isCloseTo(0.1 * 5e-3 * 600 * 600 / 2, withinPercentage(0.01));
        assertThat(result.monteCarlo().agrees()).isTrue();
        assertThat(result.cautions()).map(Caution::path).doesNotContain("mission.forces.vent");
        assertThat(Fixtures.only(study).cautions())
                .map(Caution::message)
                .anyMatch(message -> message.contains("'vent' on the vehicle is taken to be known exactly"));
        assertThatThrownBy(() -> Fixtures.read(Fixtures.with(uncertain, "budget.disturbances.flow.force: vant")))
                .hasMessageContaining("budget.disturbances.flow.force")
                .hasMessageContaining("Did you mean 'vent'?");
        assertThatThrownBy(() -> Fixtures.read(Fixtures.with(uncertain, "budget.disturbances.flow.parameter: area")))
                .hasMessageContaining("no uncertain parameter 'area'");
        assertThatThrownBy(() -> Fixtures.read(Fixtures.with(study, "mission.forces.vent.acts-on: target")))
                .hasMessageContaining("The mission has no target");
    }

    private static MissionForce read(Mapping example) {
        Mapping mission = (Mapping)
                Yaml.read(new Source("", Fixtures.SMALL)).child("mission").orElseThrow();
        return Binder.read(MissionProfile.class, mission.put("forces", Sequence.EMPTY.add(example)), Address.ROOT)
                .forces()
                .get(0);
    }

    private static Mapping scaled(Mapping example, String key, double factor) {
        Type.Amount type = (Type.Amount) Description.of(read(example).getClass())
                .parameter(key)
                .orElseThrow()
                .type();
        return example.put(
                key,
                Quantity.parse(example.text(key).orElseThrow(), type.dimension())
                        .times(factor)
                        .toString());
    }
}
