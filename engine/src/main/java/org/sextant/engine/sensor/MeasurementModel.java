package org.sextant.engine.sensor;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.sextant.engine.model.error.ErrorProcess.Occasion;
import org.sextant.engine.model.error.ErrorTerm;

/** One measurement, of one or more numbers. White errors are drawn afresh for each one. */
public interface MeasurementModel {

    int size();

    /**
     * What a term's value belongs to, such as a landmark or a station's pass. A term that is redrawn on that occasion is
     * redrawn when this changes. Empty if this measurement has nothing to say.
     */
    default String subject(Occasion occasion, ErrorTerm term) {
        return "";
    }

    /** The distance to what is sighted, where the measurement bends over errors of that size; otherwise infinite. */
    default double range() {
        return Double.POSITIVE_INFINITY;
    }

    /** The nonlinear measurement. */
    double[] measure(MeasuredState state);

    /** Its partials at those states, with every error at zero. */
    void partials(MeasuredState state, Partials out);

    /** The model that has those two equations. */
    static MeasurementModel of(int size, Value value, Jacobian jacobian) {
        return of(size, value, jacobian, Double.POSITIVE_INFINITY, "");
    }

    /** The same for something sighted at a range. The name is that of a landmark; empty for anything else. */
    static MeasurementModel of(int size, Value value, Jacobian jacobian, double range, String landmark) {
        return new Equations(
                size, value, jacobian, range, (occasion, term) -> occasion == Occasion.NEW_LANDMARK ? landmark : "");
    }

    /** A measurement, from the value of each row. */
    static double[] rows(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return values;
    }

    /** As {@link MeasurementModel#measure}: y = h(x, errors). */
    interface Value {
        double[] measure(MeasuredState state);
    }

    /** As {@link MeasurementModel#partials}: H = ∂h/∂(x, errors). */
    interface Jacobian {
        void partials(MeasuredState state, Partials out);
    }

    /** A model that is put together from functions. */
    record Equations(
            int size, Value value, Jacobian jacobian, double range, BiFunction<Occasion, ErrorTerm, String> subjects)
            implements MeasurementModel {
        @Override
        public String subject(Occasion occasion, ErrorTerm term) {
            return subjects.apply(occasion, term);
        }

        @Override
        public double[] measure(MeasuredState state) {
            return value.measure(state);
        }

        @Override
        public void partials(MeasuredState state, Partials out) {
            jacobian.partials(state, out);
        }
    }
}
