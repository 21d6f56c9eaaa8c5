package org.sextant.engine.analysis.allocation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.sextant.engine.analysis.trade.Questions;
import org.sextant.engine.input.Given;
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

    final AllocationInputs asked;
    final List<ErrorSource> sources;
    final List<Corridor> corridors;

    /** By id: those that come from the covariance. */
    final Map<String, MetricDefinition> metrics = new LinkedHashMap<>();

    // The bounds on each source's variance weight, in the order of the sources.
    final double[] least;
    final double[] most;

    /** From a study that has the key. */
    public AllocationRequest(Scenario scenario) {
        StudyDefinition study = scenario.study();
        asked = study.allocation().get();
        scenario.metrics().forEach(metric -> metrics.put(metric.id(), metric));
        corridors = Problems.readAll(asked.ellipses(), this::corridor);
        Stream<String> limited =
                study.requirements().get().stream().map(each -> each.metric().get());
        if (corridors.isEmpty() && limited.allMatch(scenario.burdens()::containsKey)) {
            throw asked.place().fail("There is nothing to allocate against. Add a requirement or an ellipse.");
        }
        sources = scenario.sources().all();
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

    /** The share of a limit that may be used. */
    double allowed(boolean deltaV) {
        return asked.limits() == AllocationInputs.Limits.SURVIVABILITY && !deltaV
                ? asked.survivabilityFactor().get()
                : 1 - asked.margin();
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

    private Corridor corridor(AllocationInputs.JointLimit ellipse) {
        StateMetric x = axis(ellipse.x());
        StateMetric y = axis(ellipse.y());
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

    private StateMetric axis(Given<String> id) {
        if (Questions.metric(id, metrics) instanceof StateMetric metric
                && metric.timing() == StateMetric.Timing.AT
                && metric.subject() != CovarianceKind.ONBOARD_ERROR
                && metric.measure().isSigned()) {
            return metric;
        }
        throw id.fail(
                "An axis of an ellipse is one component of the true error or dispersion at an event, such as b-dot-t.");
    }
}
