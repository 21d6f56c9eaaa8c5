package org.sextant.engine.lincov.filter;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.input.Place;
import org.sextant.engine.lincov.covariance.NoiseInput;
import org.sextant.engine.lincov.covariance.TimeUpdate;
import org.sextant.engine.model.budget.Budget;
import org.sextant.engine.model.budget.Disturbance;
import org.sextant.engine.model.error.ErrorSource;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.metric.CovarianceKind;
import org.sextant.engine.model.metric.StateMetric;
import org.sextant.engine.model.mission.Vehicle;

/**
 * Where each state stands in the joint state.
 *
 * <p>First come the filter's errors, estimate minus truth: six for each vehicle, then the error terms. Then come each
 * vehicle's true dispersion, the true values of the terms that move one, and the latest burn less its nominal part. A
 * sensor's true errors need no states, as they reach the truth only through the filter's errors; a simulation, which
 * measures with them, has them all.
 */
public final class StateLayout {
    private static final int MOST_STATES = 250;

    private final int[] errors;
    private final int[] truths;
    private final int filterStates;
    private final int jointStates;
    private final List<Vehicle> vehicles;
    private final Scenario scenario;

    public StateLayout(Scenario scenario) {
        this(scenario, false);
    }

    private StateLayout(Scenario scenario, boolean allTruths) {
        this.scenario = scenario;
        vehicles = scenario.profile().vehicles();
        errors = new int[scenario.sources().terms().size()];
        truths = new int[errors.length];
        Arrays.fill(truths, -1);
        int next = 6 * vehicles.size();
        for (ErrorTerm term : scenario.sources().terms()) {
            errors[term.index()] = next;
            next += term.hasStates() ? term.size() : 0;
        }
        filterStates = next;
        next += 6 * vehicles.size();
        Stream<ErrorTerm> pushing = scenario.budget().disturbances().stream().map(Disturbance::term);
        Stream<ErrorTerm> moving =
                Stream.concat(pushing, Stream.of(scenario.sources().ephemeris()));
        for (ErrorTerm term : allTruths ? scenario.sources().terms() : moving.toList()) {
            if (term.hasStates()) {
                truths[term.index()] = next;
                next += term.size();
            }
        }
        jointStates = next + (scenario.profile().burnNames().isEmpty() ? 0 : 3);
    }

    public static StateLayout forSimulation(Scenario scenario) {
        return new StateLayout(scenario, true);
    }

    /** Held noise does not count, as a budget's list of disturbances already bounds it. */
    static void checkSize(ErrorSources sources, Budget budget, Place place) {
        Stream<ErrorTerm> terms = sources.terms().stream().filter(ErrorTerm::hasStates);
        int states = states(terms) - heldStates(budget) - sources.assumedStates();
        if (states > MOST_STATES) {
            throw place.fail("The errors of the suite and the budget need " + states + " filter states; the limit is "
                    + MOST_STATES + ".");
        }
    }

    /**
     * The states that count towards a limit on memory. Up to half may go uncounted: those of held noise, of assumed errors
     * and of the ephemeris's true value, which studies written for version 0.1.0 did not have to allow for.
     */
    public int countedStates() {
        int uncounted = 2 * heldStates(scenario.budget())
                + scenario.sources().assumedStates()
                + states(scenario.sensed().ofThrust().stream().map(Disturbance::term))
                + (scenario.sources().ephemeris().hasStates() ? 3 : 0);
        return Math.max(jointStates - uncounted, jointStates / 2);
    }

    private static int heldStates(Budget budget) {
        return states(budget.disturbances().stream()
                .filter(each -> Double.isFinite(each.hold()))
                .map(Disturbance::term));
    }

    private static int states(Stream<ErrorTerm> terms) {
        return terms.mapToInt(ErrorTerm::size).sum();
    }

    public List<Vehicle> vehicles() {
        return vehicles;
    }

    public int filterStates() {
        return filterStates;
    }

    public int jointStates() {
        return jointStates;
    }

    /** The first of the six states of a vehicle's navigation error. */
    public int error(Vehicle vehicle) {
        return 6 * vehicle.index();
    }

    /** The first of a term's states in the filter. */
    public int error(ErrorTerm term) {
        return errors[term.index()];
    }

    /** The first of the six states of the vehicle's dispersion. */
    public int dispersion() {
        return filterStates;
    }

    public int dispersion(Vehicle vehicle) {
        return filterStates + error(vehicle);
    }

    /** The first state of a term's true value, or −1 if it has none. */
    public int truth(ErrorTerm term) {
        return truths[term.index()];
    }

    public int burn() {
        return jointStates - 3;
    }

    /** The first of the vehicles' states that a subject reads. */
    public int first(CovarianceKind subject) {
        return subject == CovarianceKind.DISPERSION ? dispersion() : 0;
    }

    /** A map on some states from {@code first} on, widened to the joint state. */
    public DMatrixRMaj widen(DMatrixRMaj map, int first) {
        DMatrixRMaj wide = new DMatrixRMaj(map.numRows, jointStates);
        CommonOps_DDRM.insert(map, wide, 0, first);
        return wide;
    }

    /** The same for a map on the position and velocity that a metric reads. */
    public DMatrixRMaj widen(DMatrixRMaj map, StateMetric metric) {
        return widen(Matrices.times(map, metric.whose().selector()), first(metric.subject()));
    }

    /** Zeroes the gain of the states that a filter does not estimate (Schmidt's consider states). */
    public Consumer<DMatrixRMaj> restriction(NavigationFilter filter) {
        List<ErrorTerm> considered = scenario.sources().terms().stream()
                .filter(term ->
                        term.hasStates() && filter.treatment().apply(term.source()) != ErrorSource.Treatment.ESTIMATED)
                .toList();
        List<Budget.Passive> held =
                passive().stream().filter(each -> each.inputs().isConsidered()).toList();
        return gain -> {
            int width = gain.numCols;
            considered.forEach(
                    term -> Arrays.fill(gain.data, error(term) * width, (error(term) + term.size()) * width, 0));
            for (Budget.Passive other : held) {
                // The other stays, so a relative-state filter moves the vehicle by the whole relative correction.
                int first = error(other.vehicle()) * width;
                for (int index = 0; index < 6 * width; index++) {
                    gain.data[index] -= other.inputs().isRelativeState() ? gain.data[first + index] : 0;
                    gain.data[first + index] = 0;
                }
            }
        };
    }

    /** The errors of the passive vehicles that the mission has. */
    public List<Budget.Passive> passive() {
        return scenario.budget().passive().stream()
                .filter(each -> vehicles.contains(each.vehicle()))
                .toList();
    }

    /** Sends a term's draw, from that component on, into its true value and, with the opposite sign, its error. */
    NoiseInput.Direct send(NoiseInput.Direct input, int component, ErrorTerm term) {
        input.send(component, term.size(), error(term), -1);
        return truth(term) < 0 ? input : input.send(component, term.size(), truth(term), 1);
    }

    TimeUpdate decay(TimeUpdate step, ErrorTerm term, double factor) {
        step.decay(error(term), term.size(), factor);
        return truth(term) < 0 ? step : step.decay(truth(term), term.size(), factor);
    }

    /** The states of those ranges, each given by its first state, all of one length. */
    static int[] ranges(int length, int... firsts) {
        return IntStream.of(firsts)
                .flatMap(first -> IntStream.range(first, first + length))
                .toArray();
    }
}
