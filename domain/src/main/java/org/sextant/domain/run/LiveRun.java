package org.sextant.domain.run;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.run.Progress;
import org.sextant.engine.run.StudyRunner;

/** What the workers in this process share about one run: its runner, and the progress that is not worth a commit. */
final class LiveRun {
    private static final long PULSE_NANOS = Duration.ofMillis(250).toNanos();

    private final Supplier<StudyRunner> newRunner;
    private final BooleanSupplier pulse;
    private final RequestPriority priority;
    /** How many cases' worth of work each slice has done but not stored. */
    private final Map<Slice, Double> unstored = new ConcurrentHashMap<>();

    private final AtomicLong lastPulse = new AtomicLong(System.nanoTime());
    private @Nullable StudyRunner runner;
    private volatile boolean wanted = true;
    private volatile String activity = "";
    private volatile double analysed;

    /** Calls {@code pulse} a few times a second while work goes on. It answers whether the work is still wanted. */
    LiveRun(Supplier<StudyRunner> newRunner, RequestPriority priority, BooleanSupplier pulse) {
        this.priority = priority;
        this.newRunner = newRunner;
        this.pulse = pulse;
    }

    synchronized StudyRunner runner() {
        if (runner == null) {
            runner = newRunner.get();
        }
        return runner;
    }

    Progress ofCase(Slice slice, int casesUnstored) {
        return progress(fraction -> unstored.put(slice, casesUnstored + fraction));
    }

    Progress ofAnalyses() {
        return progress(fraction -> analysed = fraction);
    }

    void forget(Slice slice) {
        unstored.remove(slice);
    }

    boolean isWanted() {
        long last = lastPulse.get();
        long now = System.nanoTime();
        if (wanted && now - last > PULSE_NANOS && lastPulse.compareAndSet(last, now) && !pulse.getAsBoolean()) {
            wanted = false;
        }
        return wanted;
    }

    double fraction(int casesDone, int cases) {
        if (casesDone == cases) {
            return analysed > 0 ? analysed : 1;
        }
        return Math.min(
                1,
                (casesDone
                                + unstored.values().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .sum())
                        / cases);
    }

    String activity() {
        return activity;
    }

    private Progress progress(DoubleConsumer advance) {
        return new Progress() {
            @Override
            public void update(double fraction, String stage) {
                advance.accept(fraction);
                activity = stage;
                priority.giveWay();
            }

            @Override
            public boolean cancelled() {
                return !isWanted();
            }
        };
    }
}
