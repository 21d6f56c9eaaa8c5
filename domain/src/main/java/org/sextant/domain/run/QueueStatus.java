package org.sextant.domain.run;

import org.jspecify.annotations.Nullable;

/**
 * Whether the queue can move.
 *
 * @param activeRuns how many of the runs that the actor can see are queued or running
 * @param workers how many processes are alive that take cases, counting the portal if it does
 * @param warning a sentence for the user if work waits and no worker is alive
 */
public record QueueStatus(
        long activeRuns, int workers, @Nullable String warning) {
    /** What a run that cannot move gives as its activity. */
    static final String NO_WORKER = "No worker is alive";

    static QueueStatus of(long activeRuns, int workers) {
        return new QueueStatus(
                activeRuns,
                workers,
                activeRuns > 0 && workers == 0
                        ? "Work is waiting, and no worker is alive. It goes on once an admin starts a worker, or starts"
                                + " the portal with sextant.threads above 0."
                        : null);
    }
}
