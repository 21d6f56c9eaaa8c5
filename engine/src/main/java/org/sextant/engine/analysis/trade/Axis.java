package org.sextant.engine.analysis.trade;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.sextant.engine.base.time.Moment;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.unit.Digits;
import org.sextant.engine.unit.Quantity;

/**
 * A factor's levels as numbers.
 *
 * @param unit of the numbers, with their sigma level if they have one
 * @param level the input for any number
 * @param whole whether only whole numbers are valid
 */
public record Axis(String unit, List<Double> values, DoubleFunction<String> level, boolean whole) {
    static final Axis NONE = new Axis("", List.of(), String::valueOf, false);

    /** A factor's levels, by the type of the input that they set in that tree. It has no values if they are no numbers. */
    static Axis of(DesignVariable variable, Mapping tree) {
        List<Assignment> firsts = variable.settings().stream()
                .flatMap(setting -> setting.assignments().stream()
                        .filter(each -> each.fits(tree))
                        .limit(1))
                .toList();
        boolean plain = firsts.stream()
                .allMatch(each ->
                        each.bareValue() instanceof Scalar text && !text.text().isEmpty());
        if (!variable.isFactor() || firsts.isEmpty() || !plain) {
            return NONE;
        }
        Stream<String> levels =
                firsts.stream().map(each -> Annotated.of(each.value()).text());
        return of(firsts.get(0).type(tree), levels.toList());
    }

    /** The nearest multiple of the largest power of ten within that step, so that a level that we choose reads well. */
    static double rounded(double value, double step) {
        return BigDecimal.valueOf(value)
                .setScale((int) -Math.floor(Math.log10(step)), RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    String text(double value) {
        return level.apply(value);
    }

    private static Axis of(Type type, List<String> levels) {
        if (type instanceof Type.Amount amount) {
            Quantity first = Quantity.parse(levels.get(0), amount.dimension());
            Quantity one = new Quantity(1, first.unit(), first.sigmaLevel());
            List<Double> values = levels.stream()
                    .map(text -> tidy(Quantity.parse(text, amount.dimension()).si() / one.si()))
                    .toList();
            DoubleFunction<String> level = value -> one.times(value).toString();
            return new Axis(one.toString().substring(1).strip(), values, level, false);
        }
        if (type instanceof Type.Count) {
            List<Double> values = levels.stream().map(Double::valueOf).toList();
            return new Axis("", values, value -> String.valueOf(Math.round(value)), true);
        }
        return type instanceof Type.Time
                ? times(levels.stream().map(Moment::parse).toList())
                : NONE;
    }

    private static Axis times(List<Moment> moments) {
        String event = moments.get(0).event();
        boolean revolutions = moments.stream().allMatch(moment -> moment.seconds() == 0);
        if (!moments.stream()
                .allMatch(moment -> moment.event().equals(event) && (revolutions || moment.revolutions() == 0))) {
            return NONE;
        }
        String unit = revolutions ? "rev" : "h";
        Stream<Double> values = moments.stream().map(moment -> tidy(moment.revolutions() + moment.seconds() / 3600));
        DoubleFunction<String> level =
                value -> event + (value < 0 ? " - " : " + ") + Digits.significant(Math.abs(value), 9) + " " + unit;
        return new Axis(unit, values.toList(), level, false);
    }

    private static double tidy(double value) {
        return Double.parseDouble(Digits.significant(value, 12));
    }
}
