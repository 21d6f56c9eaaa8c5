package org.sextant.engine.analysis.allocation;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.Problems;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.model.error.ErrorSource;
import org.sextant.engine.model.metric.CovarianceKind;
import org.sextant.engine.model.metric.MetricDefinition;
import org.sextant.engine.model.metric.StateMetric;
import org.sextant.engine.model.study.AllocationInputs;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.parameter.Spelling;

/** A study's {@code allocation} key, checked against one case. */
public final class AllocationRequest {
    /** A joint limit, as a one-sigma covariance in SI units. */
    record Corridor(String name, StateMetric x, StateMetric y, DMatrixRMaj limit) {}

    final List<Corridor> corridors;

    // The bounds on each source's variance weight, in the order of the sources.
    final double[] least;
    final double[] most;

    private final AllocationInputs asked;

    /** From a study that has the key. */
    public AllocationRequest(Scenario scenario) {
        StudyDefinition study = scenario.study();
        asked = study.allocation().get();
        corridors = Problems.readAll(asked.ellipses(), ellipse -> corridor(ellipse, scenario));
        if (corridors.isEmpty()
                && study.requirements().get().stream()
                        .allMatch(each ->
                                scenario.burdens().containsKey(each.metric().get()))) {
            throw asked.place().fail("There is nothing to allocate against. Add a requirement or an ellipse.");
        }
        List<ErrorSource> sources = scenario.sources().all();
        for (AllocationInputs.SourceBounds entry : asked.sources()) {
            if (sources.stream().noneMatch(source -> covers(entry, source))) {
                String id = entry.source().get();
                List<String> ids = sources.stream().map(ErrorSource::id).toList();
                throw entry.source().fail("There is no error source '" + id + "'. " + Spelling.suggest(id, ids));
            }
        }
        least = new double[sources.size()];
        most = new double[sources.size()];
        sources.forEach(this::setBounds);
    }

    boolean isNormalised() {
        return asked.cost() == AllocationInputs.Cost.NORMALISED;
    }

    /** The share of a limit that may be used. */
    double allowed(boolean deltaV) {
        return asked.limits() == AllocationInputs.Limits.SURVIVABILITY && !deltaV
                ? asked.survivabilityFactor().get()
                : 1 - asked.margin();
    }

    Place place() {
        return asked.place();
    }

    private void setBounds(ErrorSource source) {
        boolean navigation = source.id().startsWith("suite.") || source.id().startsWith("budget.stated-navigation.");
        boolean built = asked.stage() == AllocationInputs.Stage.FLIGHT_READINESS && !navigation;
        int index = source.index();
        least[index] = built ? 0.95 : 0.5;
        most[index] = built ? 1.05 : 10;
        for (AllocationInputs.SourceBounds entry : asked.sources()) {
            if (covers(entry, source)) {
                if (entry.fixed().isStated()) {
                    Given.forbid("A fixed source has no bounds.", entry.least(), entry.most());
                }
                least[index] = Math.pow(entry.fixed().or(entry.least().or(Math.sqrt(least[index]))), 2);
                most[index] = Math.pow(entry.fixed().or(entry.most().or(Math.sqrt(most[index]))), 2);
                if (least[index] > most[index]) {
                    throw entry.place()
                            .fail("This leaves " + source.id()
                                    + " with its least multiplier above its most. Give both.");
                }
            }
        }
    }

    private static boolean covers(AllocationInputs.SourceBounds entry, ErrorSource source) {
        return (source.id() + ".").startsWith(entry.source().get() + ".");
    }

    private static Corridor corridor(AllocationInputs.JointLimit ellipse, Scenario scenario) {
        StateMetric x = metric(ellipse.x(), scenario);
        StateMetric y = metric(ellipse.y(), scenario);
        if (!x.inputs().at().get().moment().equals(y.inputs().at().get().moment())
                || x.isBefore() != y.isBefore()
                || !x.level().equals(y.level())) {
            throw ellipse.y().fail("The two metrics of an ellipse must have the same 'at', 'side' and 'level'.");
        }
        double width = x.unit().toSi(x.limit(ellipse.xAtMost())) / x.level().number();
        double height = y.unit().toSi(y.limit(ellipse.yAtMost())) / y.level().number();
        double tilt = ellipse.correlation() * width * height;
        double[][] limit = {{width * width, tilt}, {tilt, height * height}};
        return new Corridor(ellipse.name(), x, y, new DMatrixRMaj(limit));
    }

    private static StateMetric metric(Given<String> id, Scenario scenario) {
        List<String> ids = scenario.metrics().stream().map(MetricDefinition::id).toList();
        int index = ids.indexOf(id.get());
        if (index < 0) {
            throw id.fail("There is no metric '" + id.get() + "'. " + Spelling.suggest(id.get(), ids));
        }
        if (scenario.metrics().get(index) instanceof StateMetric metric
                && metric.timing() == StateMetric.Timing.AT
                && metric.subject() != CovarianceKind.ONBOARD_ERROR
                && metric.measure().isSigned()) {
            return metric;
        }
        throw id.fail(
                "An axis of an ellipse is one component of the true error or dispersion at an event, such as b-dot-t.");
    }
}
