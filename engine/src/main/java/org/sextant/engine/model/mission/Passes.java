package org.sextant.engine.model.mission;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.Placed;
import org.sextant.engine.input.When;
import org.sextant.engine.unit.Dimension;

/** A rule that schedules tracking passes. Passes that overlap become one. */
public sealed interface Passes extends Placed permits Passes.BeforeEvents, Passes.Series {
    int MOST = 10_000;

    @Key("The name by which a trade refers to these passes.")
    @Retention(RetentionPolicy.RUNTIME)
    @interface Name {}

    @Key("How long each pass lasts.")
    @Key.Range(of = Dimension.DURATION, min = 1, max = MissionProfile.LONGEST)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Length {}

    String name();

    /** They may lie outside the analysis. The burns are their times. */
    List<Window> windows(EventTimes clock, List<Double> burns);

    /** The passes within the analysis, in time order. */
    static List<Window> schedule(List<Passes> rules, EventTimes clock, List<Double> burns) {
        List<Window> all = new ArrayList<>();
        for (Passes rule : rules) {
            rule.windows(clock, burns)
                    .forEach(pass -> pass.overlap(clock.span()).ifPresent(all::add));
            checkCount(rule, all.size());
        }
        return Window.union(all);
    }

    private static void checkCount(Passes rule, double count) {
        if (count > MOST) {
            throw rule.fail("This makes more passes than the limit of " + MOST + ".");
        }
    }

    @Key("One pass that ends a fixed time before each burn, or each listed event.")
    @Key.Label("Before burns or events")
    record BeforeEvents(
            @Name String name,
            @Length double length,

            @Key("The time from the end of a pass to its event.")
            @Key.Default("1 h")
            @Key.Range(of = Dimension.DURATION, max = 400 * 86_400)
            double endsBefore,

            @Key("The events; every burn unless given.") @Key.Most(200)
            Given<List<When>> events,

            @Key("Passes are added, evenly spaced, until none ends more than this after the one before.")
            @Key.Range(of = Dimension.DURATION, min = 1, max = 400 * 86_400)
            Given<Double> longestGap,

            Place place)
            implements Passes {
        @Override
        public List<Window> windows(EventTimes clock, List<Double> burns) {
            Stream<Double> times = events.isStated() ? events.get().stream().map(clock::time) : burns.stream();
            List<Window> passes = new ArrayList<>();
            double previous = clock.start();
            for (double event : times.sorted().toList()) {
                double end = event - endsBefore;
                double count =
                        Math.max(1, Math.ceil((end - previous) / longestGap.or(Double.POSITIVE_INFINITY) - 1e-9));
                checkCount(this, passes.size() + count);
                for (int index = (int) count - 1; index >= 0; index--) {
                    double to = end - (end - previous) * index / count;
                    passes.add(new Window(to - length, to));
                }
                previous = Math.max(previous, end);
            }
            return passes;
        }
    }

    @Key("One pass, or a series at a fixed interval.")
    @Key.Word("window")
    record Series(
            @Name String name,
            @Key("When the first pass starts.") When from,
            @Length double length,

            @Key("The time from one start to the next.")
            @Key.Range(of = Dimension.DURATION, min = 1, max = 400 * 86_400)
            Given<Double> repeatsEvery,

            @Key("No pass starts after this; the end of the mission unless given.")
            Given<When> until,

            Place place)
            implements Passes {
        @Override
        public List<Window> windows(EventTimes clock, List<Double> burns) {
            double first = clock.time(from);
            double last = until.stated().map(clock::time).orElse(clock.end());
            double interval = repeatsEvery.or(0.0);
            double count = interval == 0 ? 1 : Math.floor((last - first) / interval + 1e-9) + 1;
            checkCount(this, count);
            return IntStream.range(0, (int) count)
                    .mapToObj(index -> new Window(first + index * interval, first + index * interval + length))
                    .toList();
        }
    }
}
