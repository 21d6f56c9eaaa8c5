package org.sextant.engine.result;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * Something to know before relying on a result: an input that has no effect, a default that flatters, or errors too large
 * for the linear model.
 *
 * @param path the address of the input, such as {@code suite.sensors.radar.range-bias}
 * @param message names the input, and says what to do
 * @param caseName null unless it holds for only one of several cases
 */
public record Caution(
        String path,
        String message,
        @JsonProperty("case") @Nullable String caseName) {
    /** The message, with its case if it has one. */
    public String text() {
        return message + (caseName == null ? "" : " This holds for the case '" + caseName + "'.");
    }
}
