package org.sextant.engine.model.metric;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.sextant.engine.parameter.Type;

/**
 * Which statistic of a quantity a metric reports.
 *
 * @param number the sigmas or, for a quantile, the probability
 */
public record Level(String word, Kind kind, double number) {
    public static final Type.Choice CHOICE = new Type.Choice(
            List.of("1-sigma", "2-sigma", "3-sigma", "95%", "99%", "99.73%", "mean", "mean+3-sigma", "nominal"),
            Map.of(
                    "1σ",
                    "1-sigma",
                    "2σ",
                    "2-sigma",
                    "3σ",
                    "3-sigma",
                    "1 sigma",
                    "1-sigma",
                    "2 sigma",
                    "2-sigma",
                    "3 sigma",
                    "3-sigma",
                    "99.73 %",
                    "99.73%",
                    "mean + 3-sigma",
                    "mean+3-sigma",
                    "mean + 3σ",
                    "mean+3-sigma"),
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
        double mean = DoubleStream.of(samples).average().orElseThrow();
        return switch (kind) {
            case SIGMA ->
                number
                        * Math.sqrt(DoubleStream.of(samples)
                                .map(each -> each * each)
                                .average()
                                .orElseThrow());
            case QUANTILE -> new org.hipparchus.stat.descriptive.rank.Percentile().evaluate(samples, 100 * number);
            case MEAN_PLUS_SIGMA ->
                mean
                        + number
                                * Math.sqrt(DoubleStream.of(samples)
                                        .map(each -> (each - mean) * (each - mean))
                                        .average()
                                        .orElseThrow());
            case NOMINAL -> throw new IllegalStateException("Samples have no nominal value");
        };
    }
}
