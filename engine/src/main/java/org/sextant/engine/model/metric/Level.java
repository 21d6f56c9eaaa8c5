package org.sextant.engine.model.metric;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.sextant.engine.parameter.Type;

/**
 * Which statistic of a quantity a metric reports.
 *
 * @param number the sigmas or, for a quantile, the probability
 */
public record Level(String word, Kind kind, double number) {
    public static final Type.Choice CHOICE = new Type.Choice(
            List.of("1-sigma", "2-sigma", "3-sigma", "95%", "99%", "99.73%", "mean", "mean+3-sigma", "nominal"),
            aliases(),
            Map.of());

    public enum Kind {
        SIGMA,
        QUANTILE,
        MEAN_PLUS_SIGMA,
        NOMINAL
    }

    /** The level of one of the options. */
    public static Level named(String word) {
        if (word.endsWith("%")) {
            return new Level(word, Kind.QUANTILE, Double.parseDouble(word.replace("%", "")) / 100);
        }
        return switch (word) {
            case "nominal" -> new Level(word, Kind.NOMINAL, 0);
            case "mean" -> new Level(word, Kind.MEAN_PLUS_SIGMA, 0);
            case "mean+3-sigma" -> new Level(word, Kind.MEAN_PLUS_SIGMA, 3);
            default -> new Level(word, Kind.SIGMA, Integer.parseInt(word.substring(0, 1)));
        };
    }

    /** This statistic of some sampled sizes. A sigma level is taken about zero, so give it deviations. */
    public double of(double[] samples) {
        DoubleUnaryOperator about = centre -> Math.sqrt(DoubleStream.of(samples)
                .map(each -> (each - centre) * (each - centre))
                .average()
                .orElseThrow());
        double mean = DoubleStream.of(samples).average().orElseThrow();
        return switch (kind) {
            case SIGMA -> number * about.applyAsDouble(0);
            case QUANTILE -> new Percentile().evaluate(samples, 100 * number);
            case MEAN_PLUS_SIGMA -> mean + number * about.applyAsDouble(mean);
            case NOMINAL -> throw new IllegalStateException("Samples have no nominal value");
        };
    }

    private static Map<String, String> aliases() {
        Map<String, String> aliases = new HashMap<>(Map.of("99.73 %", "99.73%"));
        Stream.of("mean + 3-sigma", "mean + 3σ").forEach(word -> aliases.put(word, "mean+3-sigma"));
        Stream.of("1", "2", "3")
                .forEach(n -> aliases.putAll(Map.of(n + "σ", n + "-sigma", n + " sigma", n + "-sigma")));
        return Map.copyOf(aliases);
    }
}
