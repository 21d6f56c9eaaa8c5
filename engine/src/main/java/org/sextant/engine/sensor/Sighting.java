package org.sextant.engine.sensor;

import org.sextant.engine.error.ErrorTerm;
import org.sextant.engine.error.Variation;

/** One measurement, of one or more numbers. White errors are drawn afresh for each sighting. */
public interface Sighting {

    int size();

    /**
     * What a term's value belongs to, such as a landmark or a station's pass. A term that is redrawn on that occasion is
     * redrawn when this changes. Empty if this sighting has nothing to say.
     */
    default String subject(Variation.Occasion occasion, ErrorTerm term) {
        return "";
    }

    /** The distance to what is sighted, where the measurement bends over errors of that size; otherwise infinite. */
    default double range() {
        return Double.POSITIVE_INFINITY;
    }

    /** The nonlinear measurement. */
    double[] measure(Conditions conditions);

    /** Its partials at those states, with every error at zero. */
    void partials(Conditions conditions, Partials out);
}
