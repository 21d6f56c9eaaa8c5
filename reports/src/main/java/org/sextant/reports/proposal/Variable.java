package org.sextant.reports.proposal;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.engine.parameter.Input;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.unit.Quantity;

/** An input that a factor can set. */
public record Variable(Input input, Type type) {

    public String address() {
        return input.address();
    }

    public String label() {
        return input.group() + " › " + input.label().replaceFirst(" › Sigma$", "");
    }

    /** The last of its words, fit to name a factor. */
    public String shortName() {
        return label().replaceFirst("^.* › ", "").replace(".", "").toLowerCase(Locale.ROOT);
    }

    public boolean isContinuous() {
        return type instanceof Type.Amount || type instanceof Type.Time;
    }

    /** Levels to start from: half, the same and double, or every choice. */
    public String suggestedLevels() {
        if (type instanceof Type.Amount amount) {
            Quantity now = Quantity.parse(input.value(), amount.dimension());
            return Stream.of(0.5, 1.0, 2.0)
                    .map(now::times)
                    .filter(level -> level.si() >= amount.min() && level.si() <= amount.max())
                    .map(Quantity::toString)
                    .distinct()
                    .collect(Collectors.joining(", "));
        }
        return type instanceof Type.Choice choice ? String.join(", ", choice.options()) : input.value();
    }
}
