package org.sextant.engine.model.metric;

import java.util.List;
import org.sextant.engine.input.Given;
import org.sextant.engine.result.Metric;
import org.sextant.engine.unit.Digits;
import org.sextant.engine.unit.Unit;

/** The mass, power or cost of the suite: the sum over its sensors. It is no statistic, and so has no level. */
public record SuiteMetric(MetricInputs inputs, MetricQuantity.Burden burden, Unit unit) implements MetricDefinition {
    static SuiteMetric read(MetricInputs in) {
        Given.forbid(
                "A suite's mass, power and cost are plain sums.",
                in.at(),
                in.meanOver(),
                in.maxOver(),
                in.body(),
                in.burn(),
                in.level());
        MetricQuantity.Burden burden = in.quantity()
                .stated()
                .filter(MetricQuantity.Burden.class::isInstance)
                .map(MetricQuantity.Burden.class::cast)
                .orElseThrow(() -> in.quantity().fail("For the suite, use the quantity mass, power or cost."));
        String usual = switch (burden) {
            case MASS -> "kg";
            case POWER -> "W";
            case COST -> "";
        };
        return new SuiteMetric(in, burden, in.unitOr(Unit.of(usual)));
    }

    /** From each sensor's figure, in the metric's unit. A sensor that states none is refused, as it would look free. */
    public double of(List<Given<Double>> figures) {
        double sum = 0;
        for (Given<Double> figure : figures) {
            sum += figure.need(
                    "The study adds up its sensors' " + burden.word() + ". Write a zero if this one has none.");
        }
        // Without this, 0.1 kg and 0.2 kg would break a limit of 0.3 kg.
        return Double.parseDouble(Digits.significant(unit.fromSi(sum), 14));
    }

    @Override
    public Level level() {
        return Level.named("nominal");
    }

    @Override
    public Metric describe() {
        String title = inputs.title().or("Suite " + burden.word());
        return new Metric(id(), title, "suite", unit.symbol(), "", "the sum of the sensors' " + burden.word());
    }
}
