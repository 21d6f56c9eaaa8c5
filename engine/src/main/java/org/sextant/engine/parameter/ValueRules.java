package org.sextant.engine.parameter;

import java.util.Locale;
import java.util.Optional;
import org.sextant.engine.base.time.EpochText;
import org.sextant.engine.base.time.Moment;
import org.sextant.engine.base.time.Period;
import org.sextant.engine.unit.Digits;
import org.sextant.engine.unit.Quantity;
import org.sextant.engine.unit.Unit;

/** What makes one typed value wrong. */
final class ValueRules {
    private static final int LONGEST_NAME = 60;
    private static final int LONGEST_VALUE = 300;

    private ValueRules() {}

    static Optional<String> fault(Type type, String text) {
        int longest = type instanceof Type.Text free ? free.maxLength() : LONGEST_VALUE;
        if (text.length() > longest) {
            return Optional.of("This has " + text.length() + " characters; the limit is " + longest + ".");
        }
        try {
            check(type, text);
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private static void check(Type type, String text) {
        if (type instanceof Type.Amount amount) {
            amount(amount, text);
        } else if (type instanceof Type.Count count) {
            boolean whole = text.matches("[+-]?\\d{1,10}");
            boolean within = whole && Long.parseLong(text) >= count.min() && Long.parseLong(text) <= count.max();
            require(within, "'" + text + "' is not a whole number from " + count.min() + " to " + count.max() + ".");
        } else if (type instanceof Type.Choice choice && choice.match(text).isEmpty()) {
            String usual = "'" + text + "' is not a choice here. " + Spelling.suggest(text, choice.options());
            throw new IllegalArgumentException(choice.refusals().getOrDefault(text.toLowerCase(Locale.ROOT), usual));
        } else if (type instanceof Type.Name) {
            require(
                    !text.isEmpty() && text.length() <= LONGEST_NAME && !text.contains(".") && !text.contains("\n"),
                    "A name has 1 to " + LONGEST_NAME + " characters, on one line, and no point.");
        } else if (type instanceof Type.Epoch) {
            EpochText.parse(text);
        } else if (type instanceof Type.Time) {
            Moment.parse(text);
        } else if (type instanceof Type.Span) {
            Period.parse(text);
        }
    }

    private static void amount(Type.Amount amount, String text) {
        Quantity quantity = Quantity.parse(text, amount.dimension());
        require(
                amount.sigma() || quantity.sigmaLevel() == 1,
                "'" + text + "' has a sigma level, but this is not a standard deviation. Remove the level.");
        require(!amount.sigma() || quantity.si() >= 0, "A standard deviation cannot be negative: '" + text + "'.");
        double slack = 1e-12 * Math.abs(quantity.si());
        if (quantity.si() < amount.min() - slack || quantity.si() > amount.max() + slack) {
            Unit unit = quantity.unit();
            throw new IllegalArgumentException("'" + text + "' is out of range. Use "
                    + Digits.significant(unit.fromSi(amount.min()), 4) + " to "
                    + (Digits.significant(unit.fromSi(amount.max()), 4) + " " + unit.symbol()).strip() + ".");
        }
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }
}
