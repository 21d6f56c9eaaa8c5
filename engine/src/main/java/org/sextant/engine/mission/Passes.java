package org.sextant.engine.mission;

import static org.sextant.engine.parameter.Parameter.optional;
import static org.sextant.engine.parameter.Parameter.required;
import static org.sextant.engine.parameter.Parameter.withDefault;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sextant.engine.input.Values;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.unit.Dimension;

/** The rules that schedule tracking passes. Passes that overlap become one. */
public final class Passes {
    private static final int MOST = 10_000;
    private static final Type LONG = Type.amount(Dimension.DURATION, 1, 400 * 86_400.0);
    private static final Parameter NAME = Parameter.name("The name by which a trade refers to these passes.");
    private static final Parameter LENGTH = required("length", "Length", LONG, "How long each pass lasts.");

    static final List<Section> SECTIONS = List.of(
            Section.of(
                    "before-events",
                    "Before burns or events",
                    "One pass that ends a fixed time before each burn, or each listed event.",
                    NAME,
                    LENGTH,
                    withDefault(
                            "ends-before",
                            "Ends before",
                            Type.amount(Dimension.DURATION, 0, 400 * 86_400.0),
                            "1 h",
                            "The time from the end of a pass to its event."),
                    optional(
                            "events",
                            "Events",
                            new Type.ListOf(new Type.Time(), 200),
                            "The events; every burn unless given."),
                    optional(
                            "longest-gap",
                            "Longest gap",
                            LONG,
                            "Passes are added, evenly spaced, until none ends more than this after the one before.")),
            Section.of(
                    "window",
                    "Window",
                    "One pass, or a series at a fixed interval.",
                    NAME,
                    required("from", "From", new Type.Time(), "When the first pass starts."),
                    LENGTH,
                    optional("repeats-every", "Repeats every", LONG, "The time from one start to the next."),
                    optional(
                            "until",
                            "Until",
                            new Type.Time(),
                            "No pass starts after this; the end of the mission unless given.")));

    private Passes() {}

    /** The passes within the analysis, in time order. The burns are their times. */
    public static List<Window> schedule(List<Values> rules, Clock clock, List<Double> burns) {
        Window mission = new Window(clock.start(), clock.end());
        List<Window> all = new ArrayList<>();
        for (Values rule : rules) {
            List<Window> passes =
                    rule.section().name().equals("window") ? series(rule, clock) : beforeEvents(rule, clock, burns);
            passes.forEach(pass -> pass.overlap(mission).ifPresent(all::add));
            checkCount(rule, all.size());
        }
        return Window.union(all);
    }

    private static List<Window> series(Values rule, Clock clock) {
        double first = clock.time(rule.when("from"));
        double until = rule.has("until") ? clock.time(rule.when("until")) : clock.end();
        double interval = rule.siOr("repeats-every", 0);
        double count = interval == 0 ? 1 : Math.floor((until - first) / interval + 1e-9) + 1;
        checkCount(rule, count);
        double length = rule.si("length");
        return IntStream.range(0, (int) count)
                .mapToObj(index -> new Window(first + index * interval, first + index * interval + length))
                .toList();
    }

    private static List<Window> beforeEvents(Values rule, Clock clock, List<Double> burns) {
        DoubleStream events = rule.has("events")
                ? rule.whens("events").stream().mapToDouble(clock::time)
                : burns.stream().mapToDouble(Double::doubleValue);
        double length = rule.si("length");
        double longestGap = rule.siOr("longest-gap", Double.POSITIVE_INFINITY);
        List<Window> passes = new ArrayList<>();
        double previous = clock.start();
        for (double event : events.sorted().toArray()) {
            double end = event - rule.si("ends-before");
            double count = Math.max(1, Math.ceil((end - previous) / longestGap - 1e-9));
            checkCount(rule, passes.size() + count);
            for (int index = (int) count - 1; index >= 0; index--) {
                double to = end - (end - previous) * index / count;
                passes.add(new Window(to - length, to));
            }
            previous = Math.max(previous, end);
        }
        return passes;
    }

    private static void checkCount(Values rule, double count) {
        if (count > MOST) {
            throw rule.place().fail("This makes more passes than the limit of " + MOST + ".");
        }
    }
}
