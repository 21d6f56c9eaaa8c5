package org.sextant.engine.model.metric;

import java.util.List;
import java.util.stream.Stream;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.time.Period;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.dynamics.targeting.Approach;
import org.sextant.engine.input.During;
import org.sextant.engine.input.Given;
import org.sextant.engine.model.mission.EventTimes;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.Window;
import org.sextant.engine.result.Metric;
import org.sextant.engine.unit.Unit;

/** A quantity of the navigation error or the dispersion, at an event or over a span. */
public record StateMetric(
        MetricInputs inputs, CovarianceKind subject, StateQuantity measure, Timing timing, Unit unit, Level level)
        implements MetricDefinition {

    public enum Timing {
        AT,
        MEAN,
        MAX
    }

    static StateMetric read(MetricInputs in, CovarianceKind subject) {
        Given.forbid("Only a delta-v metric names a burn; 'at' takes a burn's name too.", in.burn());
        if (!(in.quantity().need("Say what is read, such as position-rss.") instanceof StateQuantity measure)) {
            throw in.quantity().fail("A total belongs to 'of: delta-v', and mass, power and cost to 'of: suite'.");
        }
        List<Timing> timings = Stream.of(Timing.values())
                .filter(timing -> time(in, timing).isStated())
                .toList();
        if (timings.size() != 1) {
            throw in.fail("Say when the metric is read, with exactly one of at, mean-over and max-over.");
        }
        Level level = in.level().or(Level.named("3-sigma"));
        if (level.kind() != Level.Kind.SIGMA) {
            throw in.level().fail("Only delta-v takes this level. Use 1-sigma, 2-sigma or 3-sigma.");
        }
        if (measure == StateQuantity.ENTRY_TIME && in.takenAt().get() == MetricInputs.TakenAt.FIXED_TIME) {
            throw in.takenAt().fail("The entry time varies only where it is taken at the crossing.");
        }
        if (in.craft().get() != MetricVehicle.VEHICLE && !measure.word().matches("(position|velocity)-.*")) {
            throw in.craft().fail("Only a position or a velocity can be the target's, or relative.");
        }
        return new StateMetric(in, subject, measure, timings.get(0), in.unitOr(measure.usualUnit()), level);
    }

    public MetricVehicle whose() {
        return inputs.craft().get();
    }

    public boolean isBefore() {
        return inputs.side().get() == MetricInputs.Side.BEFORE;
    }

    public boolean isAfterUpdates() {
        return inputs.sampled().get() == MetricInputs.Sampled.AFTER_UPDATES;
    }

    public boolean atCrossing() {
        return inputs.takenAt().get() == MetricInputs.TakenAt.CROSSING;
    }

    /** The span that it covers; of no length for a metric at an event. */
    public Window window(Mission mission) {
        EventTimes clock = mission.clock();
        if (timing == Timing.AT) {
            double time = clock.within(inputs.at().get());
            return new Window(time, time);
        }
        During span = (timing == Timing.MEAN ? inputs.meanOver() : inputs.maxOver()).get();
        clock.window(span);
        return new Window(clock.within(span.from()), clock.within(span.to()));
    }

    public MetricFunction mapping(Mission mission, double time, boolean before) {
        return measure.mapping(approach(mission, time, before), atCrossing());
    }

    public MetricFunction planeMapping(Mission mission, double time, boolean before) {
        return measure.plane().mapping(approach(mission, time, before), atCrossing());
    }

    /** Equal for metrics whose ellipses are the same. */
    public String planeTitle() {
        String when = timing == Timing.AT
                ? (isBefore() ? " before " : " at ") + inSentence(inputs.at().text())
                : " at " + inSentence(Period.endOf(time(inputs, timing).text()));
        String body = inputs.body()
                .stated()
                .map(about -> ", about the " + about.label())
                .orElse("");
        return measure.plane().title() + " " + whose().label() + subject.label() + when + body
                + (atCrossing() ? "" : ", at the fixed time");
    }

    @Override
    public Metric describe() {
        String lead = switch (timing) {
            case AT -> isBefore() ? "before " : "at ";
            case MEAN -> "averaged over ";
            case MAX -> "at its largest over ";
        };
        String when = lead + inSentence(time(inputs, timing).text());
        String what = whose().label() + measure.label() + " " + subject.label();
        String title = timing == Timing.AT ? what + " " + when : (timing == Timing.MEAN ? "mean " : "largest ") + what;
        return new Metric(
                id(),
                inputs.title().or(Character.toUpperCase(title.charAt(0)) + title.substring(1)),
                subject.word(),
                unit.symbol(),
                level.word(),
                "the " + subject.label() + " in " + whose().label() + measure.label() + ", " + when
                        + (timing == Timing.MEAN && isAfterUpdates() ? ", just after measurements" : ""));
    }

    private static Given<?> time(MetricInputs in, Timing timing) {
        return switch (timing) {
            case AT -> in.at();
            case MEAN -> in.meanOver();
            case MAX -> in.maxOver();
        };
    }

    /** A time or a span as typed, with the article that "end", "last 2 rev" or "whole mission" needs. */
    private static String inSentence(String typed) {
        return typed.matches("start|end|whole mission|(first|last) \\d.*") ? "the " + typed : typed;
    }

    private Approach approach(Mission mission, double time, boolean before) {
        Environment environment = mission.environment();
        Trajectory path = mission.path(whose().axes());
        State reference = before ? path.before(time) : path.after(time);
        Body body = inputs.body().stated().orElseGet(() -> environment.dominant(time, reference));
        return new Approach(environment, body, time, reference, inputs.place());
    }
}
