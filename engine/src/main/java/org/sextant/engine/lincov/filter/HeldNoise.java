package org.sextant.engine.lincov.filter;

import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.sextant.engine.dynamics.propagation.StateTransition;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.model.budget.Disturbance;
import org.sextant.engine.model.mission.Window;

/**
 * The process noise of an acceleration that is drawn afresh after each hold. Every hold is flown as it is, but for a long run
 * of holds that are short beside the orbit. Those act as white noise of the density σ² × hold, which is good to 0.03% of
 * the variance.
 */
record HeldNoise(Disturbance held, Trajectory path) {
    private static final int FEWEST_AS_WHITE = 32;

    /**
     * Extends the noise over one coast within a window.
     *
     * @param origin the start of the window, from which holds are counted
     * @param pieces of the whole coast
     */
    void extend(ProcessNoise noise, double origin, Window coast, List<StateTransition> pieces) {
        double hold = held.hold();
        double variance = Math.pow(held.term().sigma(), 2);
        // A hold that begins at the start of a coast is drawn within it, and one that begins at its end in the next.
        long first = (long) Math.ceil((coast.from() - Trajectory.INSTANT - origin) / hold);
        long last = (long) Math.ceil((coast.to() - Trajectory.INSTANT - origin) / hold) - 1;
        boolean white =
                last - first >= FEWEST_AS_WHITE && pieces.stream().allMatch(piece -> hold <= 2 * piece.length());
        Function<StateTransition, DMatrixRMaj> shape = piece -> held.shape().at(path, piece);
        double time = coast.from();
        long index = first;
        while (index <= last) {
            double start = origin + index * hold;
            if (start > time + Trajectory.INSTANT) {
                if (white && index == last) {
                    noise.redraw(0);
                    path.pieces(time, start, piece -> noise.extendWhite(piece, shape.apply(piece), variance * hold));
                } else {
                    path.pieces(time, start, piece -> noise.extend(piece, shape.apply(piece), 0));
                }
                time = start;
            }
            noise.redraw(variance);
            index = white && index == first ? last : index + 1;
        }
        for (StateTransition piece : time == coast.from() ? pieces : path.pieces(time, coast.to())) {
            noise.extend(piece, shape.apply(piece), 0);
        }
    }
}
