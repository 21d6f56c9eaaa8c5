package org.sextant.domain.run;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.Locale;
import org.springframework.stereotype.Component;

/** Read from the database, so that they cover the work of every process. */
@Component
class QueueMetrics implements MeterBinder {
    private final RunRow.Store runs;
    private final Workers workers;

    QueueMetrics(RunRow.Store runs, Workers workers) {
        this.workers = workers;
        this.runs = runs;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        for (RunState state : RunState.values()) {
            Gauge.builder("sextant.runs", () -> runs.countByState(state))
                    .tag("state", state.name().toLowerCase(Locale.ROOT))
                    .description("Stored runs")
                    .register(registry);
        }
        Gauge.builder("sextant.workers", workers::countAlive)
                .description("Live processes that take cases")
                .register(registry);
        Gauge.builder("sextant.cases.waiting", runs::casesWaiting)
                .description("Cases that active runs have yet to finish")
                .register(registry);
    }
}
