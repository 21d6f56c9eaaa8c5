package org.sextant.engine.model.budget;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.sextant.engine.dynamics.propagation.StateTransition;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.EventTimes;
import org.sextant.engine.model.mission.Vehicle;
import org.sextant.engine.model.mission.Window;

/**
 * An acceleration that the reference leaves out: C(t) p, with p an error term. A white term's sigma squared is its
 * density.
 *
 * @param sensed true for an error of the acceleration that the filter propagates with, which moves the estimate and not the truth
 * @param hold the time after which the term is drawn afresh, counted from the start of each window; infinite for never
 * @param origin the part of the model with all the inputs that decide how and when it acts
 */
public record Disturbance(
        ErrorTerm term, Shape shape, Vehicle vehicle, boolean sensed, Schedule schedule, double hold, Object origin) {
    /** How a term acts along a trajectory. */
    public interface Shape {
        /** C, which is 3 by the term's size. */
        DMatrixRMaj at(Trajectory path, StateTransition piece);

        /** The ground distance in which the term forgets its value, where that changes along the way. */
        default double distance(Trajectory path, StateTransition piece) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** When something acts. */
    public interface Schedule {
        /** In time order, and apart. They may reach outside the analysis. */
        List<Window> windows(EventTimes clock);
    }

    /** An error of the vehicle's estimate alone. */
    public static Disturbance ofEstimate(ErrorTerm term, Shape shape, Schedule schedule, Object origin) {
        return new Disturbance(term, shape, Vehicle.OWN, true, schedule, Double.POSITIVE_INFINITY, origin);
    }

    public List<Window> windows(EventTimes clock) {
        return schedule.windows(clock);
    }

    /** The same, but not while any of the others holds. */
    public Disturbance outside(List<Schedule> others, Object inputs) {
        Schedule rest = clock -> Window.without(
                windows(clock),
                others.stream().flatMap(other -> other.windows(clock).stream()).toList());
        return new Disturbance(term, shape, vehicle, sensed, rest, hold, inputs);
    }
}
