package org.sextant.engine.analysis.trade;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A Latin hypercube: each factor's levels are dealt out evenly over the cases, in an order of their own. */
final class Hypercube {
    private Hypercube() {}

    /** For each case, the position of its setting in each variable. A combination that comes up twice is kept once. */
    static List<List<Integer>> deal(List<DesignVariable> variables, int cases, Random random) {
        List<List<Integer>> columns = new ArrayList<>();
        for (DesignVariable variable : variables) {
            List<Integer> column = IntStream.range(0, cases)
                    .mapToObj(slice -> slice * variable.settings().size() / cases)
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(column, random);
            columns.add(column);
        }
        IntFunction<List<Integer>> row =
                index -> columns.stream().map(column -> column.get(index)).toList();
        return IntStream.range(0, cases).mapToObj(row).distinct().toList();
    }
}
