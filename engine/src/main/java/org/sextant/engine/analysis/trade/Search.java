package org.sextant.engine.analysis.trade;

import java.util.List;

/** A finding that runs cases of its own to place something along an input. */
public sealed interface Search permits Crossover, Solve {
    /** The most combinations of other factors for which it is repeated. */
    int MOST_CONTEXTS = 100;

    /** Gives a metric for some settings. It throws {@link InvalidInputException} if that case fails. */
    interface Evaluator {
        double value(List<DesignVariable.Setting> settings, String metric);
    }

    String id();

    /** Of a position along the input. */
    String unit();

    /** The first case of each combination of the other factors. */
    List<Integer> contexts();
}
