package org.sextant.engine.model.budget;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.BodyStates;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.force.ForceModel;
import org.sextant.engine.dynamics.force.MissionForce;
import org.sextant.engine.dynamics.propagation.StateTransition;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.input.During;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.error.ErrorProcess;
import org.sextant.engine.model.error.ErrorSource;
import org.sextant.engine.model.error.ErrorSource.SizingInput;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.error.Tuning;
import org.sextant.engine.model.mission.EventTimes;
import org.sextant.engine.model.mission.Vehicle;
import org.sextant.engine.model.mission.Window;
import org.sextant.engine.parameter.Spelling;
import org.sextant.engine.unit.Dimension;

/** An acceleration that the reference leaves out, as a budget states it. It gives no {@link Disturbance} if it is zero. */
public sealed interface DisturbanceModel
        permits DisturbanceModel.WhiteNoise,
                DisturbanceModel.HeldNoise,
                DisturbanceModel.Acceleration,
                KaulaGravity,
                GravityTable,
                DisturbanceModel.ForceError {
    Disturbance.Shape EACH_AXIS = (path, piece) -> CommonOps_DDRM.identity(3);

    Acting acting();

    List<Disturbance> read(ErrorSources sources);

    /** Whether it is an error of the gravity of the mission's terrain. */
    default boolean isOfGravity() {
        return false;
    }

    /** The keys that every disturbance has. */
    record Acting(
            @Key("The name under which breakdowns show it.") String name,

            @Key("Which of a rendezvous's two vehicles it pushes; the one that navigates unless given.") @Key.Last(2)
            Given<Vehicle> actsOn,

            @Key("When it acts, such as 'TLI to TLI + 8 h'; always unless given.") @Key.Last(2)
            Given<During> during,

            @Key("Repeats that span, as for a crew's day.")
            @Key.Range(of = Dimension.DURATION, min = 1e-3, max = 1e9)
            @Key.Last(2)
            Given<Double> repeatsEvery,

            Place place) {
        private static final int MOST_WINDOWS = 10_000;

        public Vehicle vehicle() {
            return actsOn.or(Vehicle.OWN);
        }

        /** One term of three components, or three of one, all from one source, whose size is a sigma or, if white, a density. */
        List<Disturbance> terms(
                DisturbanceModel model,
                ErrorSources sources,
                Tuning tuning,
                Given<Double> size,
                ErrorProcess process,
                Disturbance.Shape... shapes) {
            String id = id();
            int power = process.white() ? 2 : 1;
            double sigma = process.white() ? Math.sqrt(size.get()) : size.get();
            if (sigma == 0) {
                return List.of();
            }
            ErrorSource source =
                    sources.add(id, Budget.DISTURBANCES, name, tuning, place, List.of(new SizingInput(size, power)));
            return Stream.of(shapes)
                    .map(shape -> pushing(model, sources.add(source, 3 / shapes.length, sigma, process, null), shape))
                    .toList();
        }

        List<Disturbance> term(
                DisturbanceModel model, ErrorSources sources, ErrorModel error, int size, Disturbance.Shape shape) {
            ErrorTerm term = sources.read(id(), Budget.DISTURBANCES, name, error, size);
            return term.isActive() ? List.of(pushing(model, term, shape)) : List.of();
        }

        private Disturbance pushing(DisturbanceModel model, ErrorTerm term, Disturbance.Shape shape) {
            double hold = model instanceof HeldNoise held ? held.heldFor() : Double.POSITIVE_INFINITY;
            return new Disturbance(term, shape, vehicle(), false, this::windows, hold, model);
        }

        public List<Window> windows(EventTimes clock) {
            if (!during.isStated()) {
                return List.of(clock.span());
            }
            Window first = clock.window(during.get());
            double repeat = repeatsEvery.or(0.0);
            double count = repeat == 0 ? 1 : Math.ceil((clock.end() - first.from()) / repeat);
            if (count > MOST_WINDOWS) {
                throw during.fail("This repeats more often than the limit of " + MOST_WINDOWS + " times.");
            }
            return Window.union(IntStream.range(0, (int) count)
                    .mapToObj(index -> new Window(first.from() + index * repeat, first.to() + index * repeat))
                    .toList());
        }

        private String id() {
            if (repeatsEvery.isStated()) {
                during.need("Say which span repeats.");
            }
            return "budget.disturbances." + name;
        }
    }

    @Key("White acceleration noise on each axis.")
    record WhiteNoise(
            Acting acting,

            @Key("The spectral density, such as '3.5e-9 m^2/s^3'.")
            @Key.Required
            @Key.Range(of = Dimension.NOISE_DENSITY, max = 100)
            Given<Double> density,

            Tuning tuning)
            implements DisturbanceModel {
        @Override
        public List<Disturbance> read(ErrorSources sources) {
            return acting.terms(this, sources, tuning, density, ErrorProcess.WHITE, EACH_AXIS);
        }
    }

    @Key(
            "An acceleration drawn afresh at a fixed interval, as from a crew. Over many short holds it acts as the density σ² × interval.")
    record HeldNoise(
            Acting acting,

            @Key("The standard deviation on each axis.") @Key.Required @Key.Sigma(Dimension.ACCELERATION)
            Given<Double> sigma,

            @Key("How long each value lasts.") @Key.Range(of = Dimension.DURATION, min = 1e-3, max = 1e9)
            double heldFor,

            Tuning tuning)
            implements DisturbanceModel {
        @Override
        public List<Disturbance> read(ErrorSources sources) {
            return acting.terms(this, sources, tuning, sigma, ErrorProcess.CONSTANT, EACH_AXIS);
        }
    }

    @Key("A constant or slowly varying acceleration on each inertial axis.")
    record Acceleration(
            Acting acting,
            @ErrorModel.Drift(Dimension.ACCELERATION) ErrorModel error) implements DisturbanceModel {
        @Override
        public List<Disturbance> read(ErrorSources sources) {
            return acting.term(this, sources, error, 3, EACH_AXIS);
        }
    }

    /** The acceleration p ∂a/∂p ε, for a relative error ε of a listed force's parameter p. */
    @Key("The error of one of the mission's forces, as a share of one of its parameters.")
    record ForceError(
            Acting acting,

            @Key("The name of the force.") @Key.Refers("force") @Key.Required
            Given<String> force,

            @Key("The key of the force that is uncertain, or 'scale' for the whole of it.")
            @Key.Refers("parameter")
            @Key.Default(ForceModel.SCALE)
            Given<String> parameter,

            @ErrorModel.Drift(Dimension.RATIO) ErrorModel error)
            implements DisturbanceModel {
        @Override
        public List<Disturbance> read(ErrorSources sources) {
            return acting.term(this, sources, error, 1, this::shape);
        }

        private DMatrixRMaj shape(Trajectory path, StateTransition piece) {
            Vector3D partial = partial(path.environment()).apply(piece.bodies(), piece.state());
            return new DMatrixRMaj(partial.toArray());
        }

        /** Refuses a force that does not push that vehicle, or a parameter that the force does not offer. */
        public BiFunction<BodyStates, State, Vector3D> partial(Environment environment) {
            Map<String, ForceModel> listed = new LinkedHashMap<>();
            environment.forces().stream()
                    .filter(MissionForce.class::isInstance)
                    .forEach(each -> listed.put(((MissionForce) each).listing().name(), each));
            ForceModel named = find(listed, force, "No force of this vehicle is named");
            return find(named.uncertainParameters(), parameter, "The force has no uncertain parameter");
        }

        private static <T> T find(Map<String, T> known, Given<String> name, String lead) {
            return Optional.ofNullable(known.get(name.get()))
                    .orElseThrow(() -> name.fail(lead + " '" + name.get() + "'. "
                            + Spelling.suggest(name.get(), new TreeSet<>(known.keySet()))));
        }
    }
}
