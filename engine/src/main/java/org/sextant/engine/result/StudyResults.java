package org.sextant.engine.result;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.parameter.Input;

/**
 * Everything that a run of a study found.
 *
 * @param format the version of the results format
 * @param factors empty for a single case or an explicit list of cases
 * @param metrics the first one is the study's headline
 * @param published figures from the literature that the study sets beside its own
 * @param sampled whether the cases are a Latin hypercube of the factors' levels, rather than every combination
 * @param solutions the findings that solve for a value; {@code findings} has the crossovers
 * @param selection null unless the study has candidate sensors
 * @param cautions what to know before relying on the results; none in those of version 0.1.0
 * @param engineBuild the digest of the engine that made them; null in those of version 0.1.0
 */
public record StudyResults(
        int format,
        String engineVersion,
        String title,
        String question,
        String description,
        List<Factor> factors,
        List<Metric> metrics,
        List<Requirement> requirements,
        List<CaseResult> cases,
        List<Finding> findings,
        List<PublishedFigure> published,
        List<Input> inputs,
        List<Sensitivity> sensitivities,
        boolean sampled,
        List<Solution> solutions,
        @Nullable Selection selection,
        List<Caution> cautions,
        @Nullable String engineBuild) {

    /** The format that this engine writes. */
    public static final int FORMAT = 1;

    /** With no cautions, and no digest of the engine. */
    public StudyResults(
            int format,
            String engineVersion,
            String title,
            String question,
            String description,
            List<Factor> factors,
            List<Metric> metrics,
            List<Requirement> requirements,
            List<CaseResult> cases,
            List<Finding> findings,
            List<PublishedFigure> published,
            List<Input> inputs,
            List<Sensitivity> sensitivities,
            boolean sampled,
            List<Solution> solutions,
            @Nullable Selection selection) {
        this(
                format,
                engineVersion,
                title,
                question,
                description,
                factors,
                metrics,
                requirements,
                cases,
                findings,
                published,
                inputs,
                sensitivities,
                sampled,
                solutions,
                selection,
                List.of(),
                null);
    }

    /** Such as "0.2.0, build 1a2b3c4d5e6f". */
    public String engine() {
        return engineVersion + (engineBuild == null ? "" : ", build " + engineBuild);
    }

    public Optional<Metric> metric(String id) {
        return metrics.stream().filter(metric -> metric.id().equals(id)).findFirst();
    }

    public Optional<CaseResult> caseNamed(String name) {
        return cases.stream().filter(each -> each.name().equals(name)).findFirst();
    }
}
