package org.sextant.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.sextant.engine.result.CaseResult;

/** Runs cases on all processors. */
final class Sweep {
    private Sweep() {}

    static List<CaseResult> run(int count, BiFunction<Integer, Progress, CaseResult> runCase, Stage stage) {
        ExecutorService pool = Executors.newFixedThreadPool(
                Math.min(count, Runtime.getRuntime().availableProcessors()));
        DoubleAdder done = new DoubleAdder();
        try {
            List<Future<CaseResult>> futures = IntStream.range(0, count)
                    .mapToObj(index -> pool.submit(() -> {
                        double[] own = {0};
                        Progress progress = (fraction, words) -> {
                            done.add(fraction - own[0]);
                            own[0] = fraction;
                            stage.part(0, 1, words).accept(done.sum() / count);
                        };
                        CaseResult result = runCase.apply(index, progress);
                        progress.update(1, result.name());
                        return result;
                    }))
                    .toList();
            List<CaseResult> results = new ArrayList<>();
            for (Future<CaseResult> future : futures) {
                results.add(future.get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The run was interrupted.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }
}
