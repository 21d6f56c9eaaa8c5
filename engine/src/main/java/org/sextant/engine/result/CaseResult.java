package org.sextant.engine.result;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one case.
 *
 * @param index its place among the study's cases, from 0
 * @param levels the level of each factor, by the factor's name
 * @param failure null, or the place and cause; a failed case has no values
 * @param values each metric by its id, in the metric's unit and at its level
 * @param measurements how many scalar measurements each sensor made, by its name
 * @param flight null for a failed case, and beyond the first 200 cases
 * @param history null where {@code flight} is
 * @param breakdown null unless the study asks for it, as are {@code monteCarlo} and {@code allocation}
 * @param outages one for each sensor that can fail, if a selection asks for them and the case meets its requirements
 * @param cautions those of this case alone; {@link StudyResults#cautions} has them for the whole study
 */
public record CaseResult(
        int index,
        String name,
        Map<String, String> levels,
        @Nullable String failure,
        Map<String, Double> values,
        List<Verdict> verdicts,
        @Nullable DeltaV deltaV,
        Map<String, Integer> measurements,
        @Nullable Flight flight,
        @Nullable History history,
        @Nullable Breakdown breakdown,
        @Nullable MonteCarlo monteCarlo,
        @Nullable Allocation allocation,
        List<Outage> outages,
        List<Caution> cautions) {
    /** With no cautions. */
    public CaseResult(
            int index,
            String name,
            Map<String, String> levels,
            @Nullable String failure,
            Map<String, Double> values,
            List<Verdict> verdicts,
            @Nullable DeltaV deltaV,
            Map<String, Integer> measurements,
            @Nullable Flight flight,
            @Nullable History history,
            @Nullable Breakdown breakdown,
            @Nullable MonteCarlo monteCarlo,
            @Nullable Allocation allocation,
            List<Outage> outages) {
        this(
                index,
                name,
                levels,
                failure,
                values,
                verdicts,
                deltaV,
                measurements,
                flight,
                history,
                breakdown,
                monteCarlo,
                allocation,
                outages,
                List.of());
    }

    public static CaseResult failed(int index, String name, Map<String, String> levels, String cause) {
        return new CaseResult(
                index, name, levels, cause, Map.of(), List.of(), null, Map.of(), null, null, null, null, null,
                List.of());
    }

    /** The same outcome, as another study's case. */
    public CaseResult renamed(int newIndex, String newName, Map<String, String> newLevels) {
        return new CaseResult(
                newIndex,
                newName,
                newLevels,
                failure,
                values,
                verdicts,
                deltaV,
                measurements,
                flight,
                history,
                breakdown,
                monteCarlo,
                allocation,
                outages,
                cautions);
    }

    /** The same outcome, with analyses that were made later. */
    public CaseResult with(@Nullable Breakdown shares, @Nullable MonteCarlo check) {
        return new CaseResult(
                index,
                name,
                levels,
                failure,
                values,
                verdicts,
                deltaV,
                measurements,
                flight,
                history,
                shares,
                check,
                allocation,
                outages,
                cautions);
    }

    public boolean succeeded() {
        return failure == null;
    }
}
