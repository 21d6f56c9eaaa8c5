package org.sextant.engine.analysis.trade;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.input.Given;
import org.sextant.engine.model.study.StudyDefinition;

/** The values between two ends, as levels of one input. */
record Range(DesignVariable.Setting template, Axis axis, double from, double to, boolean logarithmic) {
    /** The variable has the two ends as its levels. */
    static Range of(Given<?> between, Given<StudyDefinition.Spacing> spacing, DesignVariable ends, Mapping tree) {
        DesignVariable.Setting template = ends.settings().get(0);
        if (template.assignments().stream().noneMatch(each -> each.fits(tree))) {
            // This throws, and says what the address lacks.

            template.assignments().get(0).applyTo(tree);
        }
        Axis axis;
        try {
            axis = Axis.of(ends, tree);
        } catch (IllegalArgumentException e) {
            throw between.fail(String.valueOf(e.getMessage()));
        }
        List<Double> values = axis.values();
        if (values.size() != 2 || values.get(0).equals(values.get(1))) {
            throw between.fail(
                    "Give two different quantities, counts, or times from one event, such as [15 min, 4 h].");
        }
        boolean logarithmic = spacing.get() == StudyDefinition.Spacing.LOGARITHMIC;
        if (logarithmic && Collections.min(values) <= 0) {
            throw spacing.fail("Logarithmic spacing needs both ends above zero.");
        }
        return new Range(template, axis, Collections.min(values), Collections.max(values), logarithmic);
    }

    /** Evenly spaced, with both ends. */
    List<DesignVariable.Setting> steps(int count) {
        IntToDoubleFunction exact = step -> at(step / (count - 1.0));
        IntToDoubleFunction inner = step -> Axis.rounded(
                exact.applyAsDouble(step), (exact.applyAsDouble(step + 1) - exact.applyAsDouble(step)) / 100);
        return settings(IntStream.range(0, count)
                .mapToDouble(step -> step == 0 ? from : step == count - 1 ? to : inner.applyAsDouble(step)));
    }

    /** A value at random in each of that many equal slices, clear of its edges so that rounding leaves it there. */
    List<DesignVariable.Setting> strata(int count, Random random) {
        if (axis.whole() && !logarithmic && to - from < count) {
            return steps((int) (to - from) + 1);
        }
        return settings(IntStream.range(0, count)
                .mapToDouble(slice -> Axis.rounded(
                        at((slice + 0.1 + 0.8 * random.nextDouble()) / count),
                        (at((slice + 1.0) / count) - at((double) slice / count)) / 10)));
    }

    private double at(double share) {
        return logarithmic ? from * Math.pow(to / from, share) : from + share * (to - from);
    }

    private List<DesignVariable.Setting> settings(DoubleStream values) {
        return values.mapToObj(axis::text).distinct().map(template::withValue).toList();
    }
}
