package org.sextant.engine.model.error;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;

/** How the filter's idea of an error differs from the truth. */
public record Tuning(
        @Key("Whether the filter estimates this error, only allows for it, or knows nothing of it.")
        @Key.Default("estimated")
        @Key.Last
        Given<ErrorSource.Treatment> filter,

        @Key.Last @TrueScale Given<Double> trueScale) {
    /** The key {@code true-scale}, for an error that the filter always estimates. */
    @Key("The true error over the one that the filter assumes; 1 unless given.")
    @Key.Range(max = 1e3)
    @Retention(RetentionPolicy.RUNTIME)
    public @interface TrueScale {}
}
