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
 * @param baseline the name of the case that leaves the inputs as the study states them, if one of several does
 * @param trajectoryFiles the files that its missions were imported from, each with its span and digest
 * @param keyInputs null if no size of error is assumed or calibrated, or the result cannot be broken down
 * @param plugins the name, version and digest of each plug-in that the study uses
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
        @Nullable String engineBuild,
        @Nullable String baseline,
        List<String> trajectoryFiles,
        @Nullable KeyInputs keyInputs,
        List<String> plugins) {

    /** The format that this engine writes. */
    public static final int FORMAT = 1;

    /** With what version 0.1.0 had. */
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
                null,
                null,
                List.of(),
                null,
                List.of());
    }

    /** The same results, with analyses that were made later. */
    public StudyResults with(List<CaseResult> analysed, List<Sensitivity> tornadoes) {
        return new StudyResults(
                format,
                engineVersion,
                title,
                question,
                description,
                factors,
                metrics,
                requirements,
                analysed,
                findings,
                published,
                inputs,
                tornadoes,
                sampled,
                solutions,
                selection,
                cautions,
                engineBuild,
                baseline,
                trajectoryFiles,
                keyInputs,
                plugins);
    }

    /** Such as "0.2.0, build 1a2b3c4d5e6f", and then any plug-ins. */
    public String engine() {
        return engineVersion
                + (engineBuild == null ? "" : ", build " + engineBuild)
                + (plugins.isEmpty() ? "" : ", with " + String.join(" and ", plugins));
    }

    public Optional<Metric> metric(String id) {
        return metrics.stream().filter(metric -> metric.id().equals(id)).findFirst();
    }

    public Optional<CaseResult> caseNamed(String name) {
        return cases.stream().filter(each -> each.name().equals(name)).findFirst();
    }
}
