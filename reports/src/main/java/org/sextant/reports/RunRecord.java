package org.sextant.reports;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which run a report is of, and what its reviewers said. An empty string is left out of the report.
 *
 * @param run such as "Run 3"
 * @param fingerprint identifies the run's complete inputs
 * @param reviewState such as "Approved" or "Not reviewed"
 * @param decision null if none is stored, and then the report shows a computed draft and says so
 * @param sources where its parts came from, such as "Sensor suite: Star-horizon, revision 2"
 * @param analyses those that were attached after the run, each with who asked for it
 */
public record RunRecord(
        String run,
        String startedBy,
        @Nullable Instant finished,
        String fingerprint,
        String reviewState,
        List<SignOff> signOffs,
        @Nullable Decision decision,
        List<String> sources,
        List<String> analyses) {

    public RunRecord {
        signOffs = List.copyOf(signOffs);
        sources = List.copyOf(sources);
        analyses = List.copyOf(analyses);
    }

    /** With no decision, sources or attached analyses. */
    public RunRecord(
            String run,
            String startedBy,
            @Nullable Instant finished,
            String fingerprint,
            String reviewState,
            List<SignOff> signOffs) {
        this(run, startedBy, finished, fingerprint, reviewState, signOffs, null, List.of(), List.of());
    }

    /**
     * What the team decided on the strength of the run.
     *
     * @param chosenCase empty if no case is chosen
     * @param standing its revision, its author and whether it was signed
     */
    public record Decision(String chosenCase, String reasons, String conditions, String risks, String standing) {}

    /**
     * One reviewer's part.
     *
     * @param decision such as "Approved" or "Changes requested"
     * @param at null while the reviewer has yet to decide
     */
    public record SignOff(
            String reviewer, String decision, @Nullable Instant at, String comment) {}
}
