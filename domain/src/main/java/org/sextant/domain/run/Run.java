package org.sextant.domain.run;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.account.Person;
import org.sextant.engine.run.StudyRunner;

/**
 * One frozen study, executed. Once it has ended, only {@code stale} and the study's name can change.
 *
 * @param number its place among the study's runs, from 1
 * @param revision the study's revision that it froze
 * @param fingerprint a hash of its complete inputs
 * @param stale whether the study's inputs now differ from this run's
 * @param engineBuild a digest of the engine that computed it; null for a run of version 0.1.0
 * @param casesReused how many of the cases done were taken from earlier runs with the same inputs
 * @param progress from 0 to 1 through the cases, and then again through each further analysis
 * @param activity what it is doing, in words; empty unless it is running, or waits while no worker is alive
 * @param failure why the whole run failed; one case's failure is in that case's result
 * @param analysisOf null unless this is an analysis: then the id of the run that it is attached to, whose number it has
 * @param analysis the title of that analysis
 */
public record Run(
        long id,
        long studyId,
        String studyName,
        int number,
        int revision,
        RunState state,
        String fingerprint,
        boolean stale,
        String engineVersion,
        @Nullable String engineBuild,
        Person startedBy,
        int cases,
        int casesDone,
        int casesFailed,
        int casesReused,
        double progress,
        String activity,
        @Nullable String failure,
        Instant queuedAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt,
        @Nullable Long analysisOf,
        @Nullable String analysis) {

    /** Whether a build other than this process's made it. Running the study again may then give other numbers. */
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public boolean byAnotherEngine() {
        return state != RunState.QUEUED && !StudyRunner.engineBuild().equals(engineBuild);
    }
}
