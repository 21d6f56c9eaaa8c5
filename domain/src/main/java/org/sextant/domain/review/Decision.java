package org.sextant.domain.review;

import java.time.Instant;
import org.sextant.domain.account.Person;

/**
 * One revision of what a team decided on the strength of a run. It never changes.
 *
 * @param revision its place among the study's decisions, from 1
 * @param chosenCase one of the run's cases, or empty if none is chosen
 * @param conditions what must hold for it to stand
 * @param superseded whether the study has a later one
 */
public record Decision(
        long studyId,
        int revision,
        long runId,
        int runNumber,
        String chosenCase,
        String reasons,
        String conditions,
        String risks,
        Person author,
        Instant savedAt,
        boolean superseded) {
    /** What an author writes. */
    public record Words(String chosenCase, String reasons, String conditions, String risks) {}

    public Words words() {
        return new Words(chosenCase, reasons, conditions, risks);
    }
}
