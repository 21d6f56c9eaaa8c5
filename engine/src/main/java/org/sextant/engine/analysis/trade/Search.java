package org.sextant.engine.analysis.trade;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.sextant.engine.document.InvalidInputException;

/** A finding that runs cases of its own to place something along an input. */
public sealed interface Search permits Crossover, Solve {
    /** The most combinations of other factors for which it is repeated. */
    int MOST_CONTEXTS = 100;

    /** Gives a metric for some settings. It throws {@link InvalidInputException} if that case fails. */
    interface Evaluator {
        double value(List<DesignVariable.Setting> settings, String metric);
    }

    String id();

    Axis axis();

    /** Of a position along the input. */
    default String unit() {
        return axis().unit();
    }

    /** The first case of each combination of the other factors. */
    List<Integer> contexts();

    /** Visits each level of a grid by its index. The remarks that it gives name those whose cases fail. */
    static Set<String> scan(List<DesignVariable.Setting> grid, IntConsumer visitor) {
        List<String> failed = new ArrayList<>();
        for (int index = 0; index < grid.size(); index++) {
            try {
                visitor.accept(index);
            } catch (InvalidInputException e) {
                failed.add(grid.get(index).name());
            }
        }
        String remark = "Cases failed at " + String.join(", ", failed) + ", so the search left those out.";
        return new LinkedHashSet<>(failed.isEmpty() ? List.of() : List.of(remark));
    }
}
