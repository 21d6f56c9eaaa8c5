package org.sextant.engine.base.geometry;

import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;

/** Partials of a smooth function of a state, by central differences. */
public final class Jacobian {
    private static final double RELATIVE_STEP = 1e-6;

    private Jacobian() {}

    /** One row for each of the function's values, and six columns. The state is relative to a body's centre. */
    public static DMatrixRMaj of(Function<State, double[]> function, State state) {
        DMatrixRMaj partials = new DMatrixRMaj(function.apply(state).length, 6);
        for (int column = 0; column < 6; column++) {
            double[] nudge = new double[6];
            nudge[column] = RELATIVE_STEP * Math.max(1, (column < 3 ? state.position() : state.velocity()).getNorm());
            double[] above = function.apply(state.plus(State.of(nudge, 0)));
            double[] below = function.apply(state.minus(State.of(nudge, 0)));
            for (int row = 0; row < above.length; row++) {
                partials.set(row, column, (above[row] - below[row]) / (2 * nudge[column]));
            }
        }
        return partials;
    }
}
