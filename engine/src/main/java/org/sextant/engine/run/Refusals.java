package org.sextant.engine.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sextant.engine.analysis.trade.Design;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Problem;

/** The problems of a study's cases, each told once, with the cases that have it. */
final class Refusals {
    private static final int MOST = 50;

    private final Design design;
    private final Map<Problem, List<Integer>> cases = new LinkedHashMap<>();

    Refusals(Design design) {
        this.design = design;
    }

    void add(List<Integer> refused, InvalidInputException refusal) {
        refusal.problems()
                .forEach(problem -> cases.computeIfAbsent(problem, first -> new ArrayList<>())
                        .addAll(refused));
    }

    boolean isFull() {
        return cases.size() >= MOST;
    }

    List<Problem> problems() {
        return cases.entrySet().stream()
                .limit(MOST)
                .map(each -> named(each.getKey(), each.getValue()))
                .toList();
    }

    private Problem named(Problem problem, List<Integer> refused) {
        if (refused.size() == design.size()) {
            return problem;
        }
        String more = refused.size() == 1 ? "" : " and " + (refused.size() - 1) + " more";
        String message = problem.message() + " (case " + design.name(refused.get(0)) + more + ")";
        return new Problem(problem.origin(), problem.address(), message);
    }
}
