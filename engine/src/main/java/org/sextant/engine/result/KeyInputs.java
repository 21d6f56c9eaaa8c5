package org.sextant.engine.result;

import java.util.List;
import org.sextant.engine.parameter.Input;

/**
 * The assumed and calibrated sizes of error that one result depends on most, from its breakdown. Inputs of other kinds,
 * such as a rate or a time constant, are weighed by a {@link Sensitivity}.
 *
 * @param metric the id of the metric
 * @param inputs the largest share first; none if no such input has {@link #LEAST_SHARE}
 */
public record KeyInputs(String metric, String caseName, List<Share> inputs) {
    public static final double LEAST_SHARE = 0.05;

    /** An input, and the share of the metric's variance that comes from the errors whose size it sets. */
    public record Share(Input input, double share) {}
}
