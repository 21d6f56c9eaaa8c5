package org.sextant.domain.run;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.springframework.stereotype.Component;

/**
 * Lets requests go before the cases that this process computes. Linux ignores a Java thread's priority, so the cases
 * pause themselves.
 */
@Component
public class RequestPriority {
    /** A request that has taken this long is a report or an upload, and shares the processors like any other work. */
    private static final long BRIEF_NANOS = Duration.ofMillis(50).toNanos();

    private static final long NAP_NANOS = Duration.ofMillis(1).toNanos();

    /** Enough to clear a small machine, without one request stopping a large one. */
    private static final int PAUSED_PER_REQUEST = 3;

    /** A thread works for at least a quarter of its last pause, so that no stream of requests can stop a run. */
    private static final int PAUSE_PER_WORK = 4;

    private static final ThreadLocal<Long> WORK_UNTIL = ThreadLocal.withInitial(System::nanoTime);

    private final AtomicInteger requests = new AtomicInteger();
    private final AtomicInteger paused = new AtomicInteger();
    private volatile long lastArrival;

    /** A request begins. Each call needs its {@link #leave}. */
    public void enter() {
        lastArrival = System.nanoTime();
        requests.incrementAndGet();
    }

    public void leave() {
        requests.decrementAndGet();
    }

    /** Waits for the requests under way, and tells whether it did. */
    boolean giveWay() {
        if (requests.get() == 0) {
            return false;
        }
        long start = System.nanoTime();
        if (start - WORK_UNTIL.get() < 0) {
            return false;
        }
        int place = paused.incrementAndGet();
        long now = start;
        while (place <= PAUSED_PER_REQUEST * requests.get()
                && now - lastArrival < BRIEF_NANOS
                && now - start < BRIEF_NANOS) {
            LockSupport.parkNanos(NAP_NANOS);
            now = System.nanoTime();
        }
        paused.decrementAndGet();
        WORK_UNTIL.set(now + (now - start) / PAUSE_PER_WORK);
        return now != start;
    }
}
