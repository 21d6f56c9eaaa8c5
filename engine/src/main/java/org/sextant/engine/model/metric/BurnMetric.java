package org.sextant.engine.model.metric;

import java.util.List;
import java.util.Optional;
import org.sextant.engine.input.Description;
import org.sextant.engine.input.Given;
import org.sextant.engine.parameter.Spelling;
import org.sextant.engine.result.Metric;
import org.sextant.engine.unit.Unit;

/** The size of one executed burn, or of all of them. */
public record BurnMetric(MetricInputs inputs, Unit unit, Level level) implements MetricDefinition {
    static BurnMetric read(MetricInputs in) {
        Given.forbid("A burn has its own time and axes.", in.at(), in.meanOver(), in.maxOver(), in.body());
        MetricQuantity quantity = in.quantity().stated().orElse(null);
        if (in.burn().isStated()) {
            Given.forbid("This metric is the size of one burn.", in.quantity());
        } else if (!(quantity instanceof MetricQuantity.Total)) {
            throw in.quantity().fail("For delta-v, name a burn, or use the quantity total or joint-total.");
        }
        if (in.sizeOf().get() == MetricInputs.SizeOf.COMMANDED && quantity == MetricQuantity.Total.JOINT_TOTAL) {
            throw in.sizeOf().fail("A joint total is of the executed burns.");
        }
        return new BurnMetric(in, in.unitOr(Unit.of("m/s")), in.level().or(Level.named("99.73%")));
    }

    /** Whether it is a statistic of the total itself, which needs samples of all burns together. */
    public boolean isJoint() {
        return inputs.quantity().stated().orElse(null) == MetricQuantity.Total.JOINT_TOTAL
                && level.kind() != Level.Kind.NOMINAL;
    }

    public boolean isCommanded() {
        return inputs.sizeOf().get() == MetricInputs.SizeOf.COMMANDED;
    }

    /** The burns that it covers, of those that there are. */
    public List<String> burns(List<String> all) {
        String burn = inputs.burn().stated().orElse(null);
        if (burn != null && !all.contains(burn)) {
            throw inputs.burn().fail("The analysis has no burn '" + burn + "'. " + Spelling.suggest(burn, all));
        }
        return burn == null ? all : List.of(burn);
    }

    @Override
    public Metric describe() {
        Optional<String> burn = inputs.burn().stated();
        String title = burn.map(name -> name + " ΔV").orElse(isJoint() ? "Total ΔV, joint" : "Total ΔV");
        String sized = Description.word(inputs.sizeOf().get());
        String definition = (level.kind() == Level.Kind.SIGMA ? "the dispersion of " : "the size of ")
                + burn.map(name -> "the " + sized + " burn " + name)
                        .orElse(isJoint() ? "all executed burns together" : "each " + sized + " burn, summed");
        return new Metric(id(), inputs.title().or(title), "delta-v", unit.symbol(), level.word(), definition);
    }
}
