package org.sextant.engine.analysis.caution;

import java.util.List;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.analysis.pass.Observer;
import org.sextant.engine.analysis.pass.SpanReading;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.result.Caution;

/** All the cautions of one case. */
public final class CaseReview {
    private final CaseAnalysis analysis;
    private final Cautions cautions;
    private final MeasurementReview measurements;
    private final LinearityWatch linearity;

    public CaseReview(CaseAnalysis analysis) {
        this.analysis = analysis;
        cautions = InputReview.of(analysis.scenario());
        FlightReview.addTo(cautions, analysis.scenario(), analysis.mission());
        measurements = new MeasurementReview(analysis, cautions);
        linearity = new LinearityWatch(analysis.scenario(), analysis.mission(), cautions);
    }

    /** Those that need no covariance work. */
    public List<Caution> withoutARun() {
        measurements.walk(analysis.timeline());
        measurements.conclude();
        return describe(cautions);
    }

    /** What must watch the forward pass. */
    public List<Observer> observers() {
        return List.of(measurements, linearity);
    }

    public List<Caution> afterTheRun() {
        measurements.conclude();
        linearity.conclude();
        for (SpanReading span : analysis.readings().spans()) {
            if (span.metric().isAfterUpdates()
                    && !span.isOfUpdates()
                    && !analysis.readings().counts().isEmpty()) {
                cautions.unused(
                        "nothing is measured within its span, so it is a mean in time. Move the span, or remove this key.",
                        span.metric().inputs().sampled());
            }
        }
        return describe(cautions);
    }

    public static List<Caution> describe(Cautions cautions) {
        return cautions.list().stream()
                .map(each -> new Caution(each.address().toString(), each.message(), null))
                .toList();
    }
}
