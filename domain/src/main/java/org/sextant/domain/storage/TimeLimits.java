package org.sextant.domain.storage;

import java.time.Duration;
import java.util.Map;
import org.sextant.domain.Internal;

/**
 * Every time limit that frees the queue from a dead or frozen process, as a multiple of one setting.
 *
 * @param silence how long a process may be silent while it holds the queue's locks
 */
@Internal
public record TimeLimits(Duration silence) {
    /** A worker is taken for dead once it has missed this many, which is before it loses its locks. */
    public static final int MISSED_HEARTBEATS = 4;

    private static final Duration LONGEST_CHECK_OF_A_STUDY = Duration.ofMinutes(10);
    private static final int SECONDS_TO_CONNECT = 10;

    static TimeLimits from(Settings settings) {
        return new TimeLimits(
                settings.duration("sextant.silence-limit", "1s", "10m").orElse(Duration.ofSeconds(20)));
    }

    public Duration heartbeat() {
        return silence.multipliedBy(3).dividedBy(20);
    }

    /** Long enough to outwait a silent holder. */
    Duration lock() {
        return silence.multipliedBy(3).dividedBy(2);
    }

    /** PostgreSQL's driver waits for ever unless told otherwise. The URL's own parameters come before these. */
    Map<String, String> ofDriver() {
        return Map.of(
                "connectTimeout", String.valueOf(SECONDS_TO_CONNECT),
                "loginTimeout", String.valueOf(SECONDS_TO_CONNECT),
                "socketTimeout", String.valueOf(Math.max(SECONDS_TO_CONNECT, 3 * silence.toSeconds())),
                "tcpKeepAlive", "true");
    }

    /** A portal checks a study inside the transaction that saves it, whereas a worker computes outside any. */
    String ofSession(boolean worker) {
        return "set lock_timeout = " + lock().toMillis() + "; set idle_in_transaction_session_timeout = "
                + (worker ? silence : LONGEST_CHECK_OF_A_STUDY).toMillis();
    }
}
