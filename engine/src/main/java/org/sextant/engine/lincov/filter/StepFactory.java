package org.sextant.engine.lincov.filter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.lincov.covariance.Noise;
import org.sextant.engine.lincov.covariance.NoiseInput;
import org.sextant.engine.lincov.covariance.TimeUpdate;
import org.sextant.engine.model.budget.Budget;
import org.sextant.engine.model.budget.InitialErrors;
import org.sextant.engine.model.budget.StatedNavigation;
import org.sextant.engine.model.budget.TargetErrors;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.Burn;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.Vehicle;
import org.sextant.engine.model.mission.Window;

/** Makes the joint state's steps for one case: the start, a coast, a redraw, and the deciding and making of a burn. */
public final class StepFactory {
    private final Scenario scenario;
    private final Mission mission;
    private final StateLayout layout;
    private final List<VehiclePropagation> vehicles;
    /** By the time from which they hold. */
    private final NavigableMap<Double, List<ErrorPropagation>> errorsByTime = new TreeMap<>();

    private final List<Window> regions;
    private final TimeUpdate guided;

    /** A coast that has no instant of the timeline within it. */
    public final class Coasting {
        private final double seconds;
        private final List<ErrorPropagation> errors;
        private final List<VehiclePropagation.Leg> legs;

        private Coasting(double from, double to) {
            seconds = to - from;
            errors = Objects.requireNonNull(errorsByTime.floorEntry((from + to) / 2))
                    .getValue();
            legs = new ArrayList<>(vehicles.size());
            for (VehiclePropagation propagation : vehicles) {
                legs.add(propagation.leg(from, to));
            }
        }

        /** The reference's transition for a vehicle. */
        public DMatrixRMaj transition(Vehicle vehicle) {
            return legs.get(vehicle.index()).transition();
        }

        /** Times within the coast, close enough together to show what any orbit does to an error. */
        public List<Double> waypoints() {
            List<Double> most = List.of();
            for (VehiclePropagation.Leg leg : legs) {
                most = leg.waypoints().size() > most.size() ? leg.waypoints() : most;
            }
            return most;
        }

        public TimeUpdate step() {
            return step(vehicle -> null);
        }

        /** With other transitions for the vehicles, as a filter has along its own estimate. */
        public TimeUpdate step(Function<Vehicle, @Nullable DMatrixRMaj> transitions) {
            TimeUpdate step = new TimeUpdate();
            for (Vehicle vehicle : layout.vehicles()) {
                vehicles.get(vehicle.index()).addTo(step, legs.get(vehicle.index()), transitions.apply(vehicle));
            }
            errors.forEach(error -> error.addTo(step, seconds, legs.get(0).groundDistance()));
            if (legs.get(0).entersSphere() != 0
                    && scenario.sources().ephemeris().hasStates()) {
                changeCentre(step, legs.get(0).entersSphere());
            }
            return step;
        }
    }

    /** Within a satellite's sphere of influence, positions are taken from it: r ← r ± δ, with δ the ephemeris's error. */
    private void changeCentre(TimeUpdate step, int sign) {
        ErrorTerm ephemeris = scenario.sources().ephemeris();
        for (Vehicle vehicle : layout.vehicles()) {
            step.add(layout.error(vehicle), sign, layout.error(ephemeris), 3);
            step.add(layout.dispersion(vehicle), sign, layout.truth(ephemeris), 3);
        }
    }

    /** The steps from one time to a later one, where no instant of the timeline lies between. */
    public List<TimeUpdate> across(double from, double to) {
        List<TimeUpdate> across = new ArrayList<>(List.of(coast(from, to).step()));
        across.addAll(imposed(to));
        return across;
    }

    public StepFactory(Scenario scenario, Mission mission, StateLayout layout) {
        this.scenario = scenario;
        this.mission = mission;
        this.layout = layout;
        vehicles = layout.vehicles().stream()
                .map(vehicle -> new VehiclePropagation(scenario, mission, layout, vehicle))
                .toList();
        regions = scenario.budget().regions().stream()
                .map(region -> mission.clock().window(region.during()))
                .toList();
        guided = new TimeUpdate().block(layout.dispersion(), StateLayout.ranges(6, 0), Matrices.scaledIdentity(6, -1));
        List<ErrorTerm> terms = new ArrayList<>(scenario.sources().terms());
        errorsByTime.put(Double.NEGATIVE_INFINITY, propagationsOf(terms));
        scenario.sources().changes().stream()
                .sorted(Comparator.comparingDouble(change -> mission.clock().time(change.at())))
                .forEach(change -> {
                    terms.set(change.term().index(), change.term());
                    errorsByTime.put(mission.clock().time(change.at()), propagationsOf(terms));
                });
    }

    private List<ErrorPropagation> propagationsOf(List<ErrorTerm> terms) {
        Set<Integer> pushing = scenario.disturbances().stream()
                .map(each -> each.term().index())
                .collect(Collectors.toSet());
        Function<ErrorTerm, Optional<ErrorTerm>> integral = term ->
                terms.stream().filter(other -> term.equals(other.rate())).findFirst();
        return terms.stream()
                .filter(term -> term.hasStates() && !pushing.contains(term.index()))
                .map(term ->
                        new ErrorPropagation(layout, term, integral.apply(term).orElse(null)))
                .toList();
    }

    /** Draws everything for the first time. */
    public TimeUpdate start() {
        TimeUpdate step = redraw(
                scenario.sources().terms().stream().filter(ErrorTerm::hasStates).toList());
        InitialErrors initial = scenario.budget().initial();
        for (InitialErrors.Draw draw : draws(initial, Vehicle.OWN)) {
            NoiseInput input = send(new NoiseInput.Direct(6), Vehicle.OWN, draw.inError() ? 1 : 0, draw.inDispersion());
            step.noise(Noise.of(input, draw.source().index(), draw.covariance()));
        }
        for (Budget.Passive other : layout.passive()) {
            for (InitialErrors.Draw draw : draws(other.initial(), other.vehicle())) {
                NoiseInput.Direct input = send(new NoiseInput.Direct(6), other.vehicle(), 1, -1);
                if (other.inputs().vehicleKnowledge() == TargetErrors.Reference.RELATIVE) {
                    send(input, Vehicle.OWN, 1, initial.errorInDispersion());
                }
                step.noise(Noise.of(input, draw.source().index(), draw.covariance()));
            }
        }
        return step;
    }

    public TimeUpdate redraw(List<ErrorTerm> terms) {
        TimeUpdate step = new TimeUpdate();
        for (ErrorTerm term : terms) {
            NoiseInput input = layout.send(new NoiseInput.Direct(term.size()), 0, term);
            DMatrixRMaj variance = Matrices.scaledIdentity(term.size(), term.sigma() * term.sigma());
            layout.decay(step, term, 0).noise(Noise.of(input, term.source().index(), variance));
        }
        return step;
    }

    public Coasting coast(double from, double to) {
        return new Coasting(from, to);
    }

    /**
     * What holds at a time whatever came before: a stated navigation error and, under power, an estimate that guidance
     * keeps on the reference, so that the dispersion is minus the error.
     */
    public List<TimeUpdate> imposed(double time) {
        List<TimeUpdate> imposed = new ArrayList<>(0);
        for (int index = 0; index < regions.size() && imposed.isEmpty(); index++) {
            if (regions.get(index).contains(time)) {
                StatedNavigation region = scenario.budget().regions().get(index);
                int[] stated = StateLayout.ranges(3, layout.error(region.position()), layout.error(region.velocity()));
                imposed.add(new TimeUpdate().block(0, stated, CommonOps_DDRM.identity(6)));
            }
        }
        if (mission.trajectory().powered()) {
            imposed.add(guided);
        }
        return imposed;
    }

    /** Works out a burn's correction from each vehicle's estimated dispersion, d + e, and keeps it until the burn. */
    public TimeUpdate decide(Burn burn) {
        DMatrixRMaj correction = new DMatrixRMaj(3, layout.jointStates());
        Burn.Guidance guidance = burn.guidance();
        if (guidance != null) {
            guidance.gains().forEach((vehicle, gain) -> {
                CommonOps_DDRM.insert(gain, correction, 0, layout.error(vehicle));
                CommonOps_DDRM.insert(gain, correction, 0, layout.dispersion(vehicle));
            });
        }
        return new TimeUpdate().block(layout.burn(), StateLayout.ranges(layout.jointStates(), 0), correction);
    }

    /**
     * The truth gets the correction and the execution error; the estimate gets the correction alone.
     *
     * @param known the part of the correction that is known: none of it in a covariance, all of it in one sample
     * @param moment the second moment of the rest
     */
    public TimeUpdate burn(Burn burn, Vector3D known, DMatrixRMaj moment) {
        int velocity = layout.dispersion() + 3;

        List<Noise.Part> errors = scenario.budget().engine(burn.engine()).stream()
                .flatMap(engine ->
                        engine.covariances(burn.nominal(), burn.nominal().add(known), moment).entrySet().stream())
                .map(error -> new Noise.Part(error.getKey().index(), error.getValue()))
                .toList();
        // With the execution error w: δv ← δv + Δv + w, Δv ← Δv + w, and the error in velocity loses w.
        NoiseInput.Direct input = new NoiseInput.Direct(3).send(0, 3, 3, -1);
        input.send(0, 3, velocity, 1).send(0, 3, layout.burn(), 1);
        return new TimeUpdate().add(velocity, 1, layout.burn(), 3).noise(new Noise(input, errors));
    }

    private List<InitialErrors.Draw> draws(InitialErrors errors, Vehicle vehicle) {
        double time = mission.clock().start();
        return errors.draws(mission.environment(), time, mission.path(vehicle).before(time));
    }

    private NoiseInput.Direct send(NoiseInput.Direct input, Vehicle vehicle, int inError, int inDispersion) {
        return input.send(0, 6, layout.error(vehicle), inError).send(0, 6, layout.dispersion(vehicle), inDispersion);
    }
}
