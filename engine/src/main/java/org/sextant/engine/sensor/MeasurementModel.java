package org.sextant.engine.sensor;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.sextant.engine.model.error.ErrorProcess;
import org.sextant.engine.model.error.ErrorTerm;

/** One measurement, of one or more numbers. White errors are drawn afresh for each one. */
public interface MeasurementModel {

    int size();

    /**
     * What a term's value belongs to, such as a landmark or a station's pass. A term that is redrawn on that occasion is
     * redrawn when this changes. Empty if this measurement has nothing to say.
     */
    default String subject(ErrorProcess.Occasion occasion, ErrorTerm term) {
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

    /** A model whose size and range are known when it is made, so that it need give only its equations. */
    abstract class Base implements MeasurementModel {
        private final int size;
        private final double range;
        private final String landmark;

        protected Base(int size) {
            this(size, Double.POSITIVE_INFINITY, "");
        }

        /** The landmark is the name of what it sights on the ground; empty if there is none. */
        protected Base(int size, double range, String landmark) {
            this.size = size;
            this.range = range;
            this.landmark = landmark;
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public double range() {
            return range;
        }

        @Override
        public String subject(ErrorProcess.Occasion occasion, ErrorTerm term) {
            return occasion == ErrorProcess.Occasion.NEW_LANDMARK ? landmark : "";
        }

        /** The measurement, from the value of each row. */
        protected double[] rows(IntToDoubleFunction value) {
            double[] values = new double[size];
            Arrays.setAll(values, value);
            return values;
        }
    }
}
