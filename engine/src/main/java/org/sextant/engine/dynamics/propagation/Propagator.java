package org.sextant.engine.dynamics.propagation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.unit.Digits;

/** Free flight, forward or backward in time. */
public final class Propagator {
    private static final double KNOT_SPACING = 0.05;
    public static final int MAX_KNOTS = 130_000;

    private Propagator() {}

    public static FlightException tooLong() {
        return new FlightException("The trajectory passes the limit of about 600 revolutions. End it sooner.");
    }

    /**
     * Integrates from a state until a time.
     *
     * @throws FlightException if the path meets a surface or is too long
     */
    public static Arc propagate(Environment environment, double from, State state, double to) {
        return new Arc(inTimeOrder(integrate(environment, from, state, to, (before, after) -> false)));
    }

    /** A condition on the state that holds where a function rises through zero. */
    public interface Trigger {
        double value(double time, State state);
    }

    /** The first time after {@code notBefore}, up to {@code to}, at which the trigger rises through zero. */
    public static OptionalDouble find(
            Environment environment, double from, State state, double notBefore, double to, Trigger trigger) {
        double[] found = {Double.NaN};
        integrate(environment, from, state, to, (before, after) -> {
            if (after.time() <= notBefore) {
                return false;
            }
            DoubleUnaryOperator value = time -> trigger.value(time, Arc.between(before, after, time));
            double start = Math.max(before.time(), notBefore);
            if (value.applyAsDouble(start) < 0 && value.applyAsDouble(after.time()) >= 0) {
                found[0] = root(value, start, after.time());
            }
            return !Double.isNaN(found[0]);
        });
        return Double.isNaN(found[0]) ? OptionalDouble.empty() : OptionalDouble.of(found[0]);
    }

    private interface Stop {
        boolean reached(Arc.Knot before, Arc.Knot after);
    }

    /** Leaves the integrator, which has no other way to stop from a step handler. */
    private static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Stopped() {
            super(null, null, false, false);
        }
    }

    private static List<Arc.Knot> integrate(Environment environment, double from, State state, double to, Stop stop) {
        List<Arc.Knot> knots = new ArrayList<>(List.of(knot(environment, from, state)));
        checkClear(environment, knots.get(0), knots.get(0));
        if (Math.abs(to - from) < 1e-6) {
            return knots;
        }
        double[] absolute = {1e-6, 1e-6, 1e-6, 1e-9, 1e-9, 1e-9};
        double[] relative = {1e-13, 1e-13, 1e-13, 1e-13, 1e-13, 1e-13};
        DormandPrince853Integrator integrator = new DormandPrince853Integrator(1e-7, 6 * 3600, absolute, relative);
        integrator.addStepHandler(step -> addKnots(environment, step, knots, stop));
        try {
            integrator.integrate(equations(environment), new ODEState(from, state.toArray()), to);
        } catch (Stopped e) {
            return knots;
        } catch (MathRuntimeException e) {
            throw new FlightException("The trajectory cannot be integrated beyond "
                    + FlightException.hours(knots.get(knots.size() - 1).time()) + ".");
        }
        return knots;
    }

    private static void addKnots(Environment environment, ODEStateInterpolator step, List<Arc.Knot> knots, Stop stop) {
        Arc.Knot last = knots.get(knots.size() - 1);
        double start = last.time();
        double end = step.getCurrentState().getTime();
        int pieces = (int) Math.ceil(
                Math.abs(end - start) / (KNOT_SPACING * environment.at(start).timeScale(last.state())));
        for (int piece = 1; piece <= pieces; piece++) {
            double time = piece == pieces ? end : start + (end - start) * piece / pieces;
            Arc.Knot next = knot(
                    environment, time, State.of(step.getInterpolatedState(time).getPrimaryState(), 0));
            knots.add(next);
            if (stop.reached(last, next)) {
                throw new Stopped();
            }
            checkClear(environment, last, next);
            last = next;
        }
        if (knots.size() > MAX_KNOTS) {
            throw tooLong();
        }
    }

    private static void checkClear(Environment environment, Arc.Knot before, Arc.Knot after) {
        for (Body body : environment.planets()) {
            DoubleFunction<State> relative =
                    time -> (time == after.time() ? after.state() : Arc.between(before, after, time))
                            .minus(environment.bodies(time).state(body));
            DoubleUnaryOperator altitude =
                    time -> relative.apply(time).position().getNorm() - environment.radius(body);
            double lowest = after.time();
            double height = altitude.applyAsDouble(lowest);
            // A graze can lie wholly between two knots.
            if (height >= 0 && height < 0.01 * environment.radius(body) && before.time() != after.time()) {
                DoubleUnaryOperator climb = time -> relative.apply(time).radialSpeed();
                if (climb.applyAsDouble(before.time()) * climb.applyAsDouble(after.time()) < 0) {
                    lowest = root(climb, before.time(), after.time());
                    height = altitude.applyAsDouble(lowest);
                }
            }
            if (height < 0 && before.time() == after.time()) {
                throw new FlightException("At " + FlightException.hours(lowest) + " the trajectory lies "
                        + Digits.significant(-height / 1000, 4) + " km below the surface of the " + body.label() + ".");
            }
            if (height < 0) {
                throw new FlightException("The trajectory hits the " + body.label() + " at "
                        + FlightException.hours(root(altitude, before.time(), lowest)) + ".");
            }
        }
    }

    private static double root(DoubleUnaryOperator function, double one, double other) {
        return new BrentSolver(1e-15, 1e-8, 0)
                .solve(200, function::applyAsDouble, Math.min(one, other), Math.max(one, other));
    }

    private static Arc.Knot knot(Environment environment, double time, State state) {
        return new Arc.Knot(time, state, environment.at(time).acceleration(state));
    }

    private static List<Arc.Knot> inTimeOrder(List<Arc.Knot> knots) {
        return knots.stream().sorted(Comparator.comparingDouble(Arc.Knot::time)).toList();
    }

    private static OrdinaryDifferentialEquation equations(Environment environment) {
        return new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return 6;
            }

            @Override
            public double[] computeDerivatives(double time, double[] values) {
                Vector3D pull = environment.at(time).acceleration(State.of(values, 0));
                return new double[] {values[3], values[4], values[5], pull.getX(), pull.getY(), pull.getZ()};
            }
        };
    }
}
