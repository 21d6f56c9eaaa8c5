package org.sextant.engine.sensor;

import org.sextant.engine.model.error.ErrorProcess;
import org.sextant.engine.model.error.ErrorTerm;

/** One measurement, of one or more numbers. White errors are drawn afresh for each sighting. */
public interface MeasurementModel {

    int size();

    /**
     * What a term's value belongs to, such as a landmark or a station's pass. A term that is redrawn on that occasion is
     * redrawn when this changes. Empty if this sighting has nothing to say.
     */
    default String subject(ErrorProcess.Occasion occasion, ErrorTerm term) {
        return "";
    }

    /** The distance to what is sighted, where the measurement bends over errors of that size; otherwise infinite. */
    default double range() {
        return Double.POSITIVE_INFINITY;
    }

    /** The nonlinear measurement. */
    double[] measure(MeasuredState conditions);

    /** Its partials at those states, with every error at zero. */
    void partials(MeasuredState conditions, Partials out);
}
