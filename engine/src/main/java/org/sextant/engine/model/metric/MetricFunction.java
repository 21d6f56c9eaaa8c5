package org.sextant.engine.model.metric;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Jacobian;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.matrix.Matrices;

/**
 * A few numbers that are read from the state at one time.
 *
 * @param reference the reference state, relative to the body that the function is about
 * @param function the numbers, from a state relative to that body
 */
public record MetricFunction(State reference, Function<State, double[]> function, DMatrixRMaj jacobian) {

    static MetricFunction nonlinear(State reference, Function<State, double[]> function) {
        return new MetricFunction(reference, function, Jacobian.of(function, reference));
    }

    /** Components of the position, or of the velocity, on frozen axes. */
    public static MetricFunction linear(State reference, boolean velocity, Vector3D... axes) {
        DMatrixRMaj map = new DMatrixRMaj(axes.length, 6);
        CommonOps_DDRM.insert(Matrices.rows(axes), map, 0, velocity ? 3 : 0);
        return new MetricFunction(reference, state -> Matrices.apply(map, state.toArray()), map);
    }

    /** How much the numbers differ between two states, each given as its difference from the reference. */
    public double[] difference(State one, State other) {
        double[] first = function.apply(reference.plus(one));
        double[] second = function.apply(reference.plus(other));
        return IntStream.range(0, first.length)
                .mapToDouble(index -> first[index] - second[index])
                .toArray();
    }
}
