package org.sextant.engine.model.error;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.sextant.engine.input.Description;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.When;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.unit.Dimension;

/**
 * One error as a study states it: its size, how it varies, and what the filter knows of it. The component that holds it
 * gives its dimension and its usual process with one of the four annotations below.
 */
public record ErrorModel(
        @Key("The standard deviation of each component, such as '3 arcsec' or '30 m 3-sigma'.")
        @Key.Required
        @Key.Sigma(Dimension.LENGTH)
        @Key.Shorthand
        Given<Double> sigma,

        @Key("How the error varies.") @Key.Default("constant")
        Given<Kind> process,

        @Key("For gauss-markov: the time over which it forgets its value.")
        @Key.Range(of = Dimension.DURATION, min = 1e-3, max = 1e9)
        Given<Double> timeConstant,

        @Key("For ground-distance: the distance over the ground in which it forgets its value.")
        @Key.Range(of = Dimension.LENGTH, min = 0.01, max = 1e9)
        Given<Double> correlationDistance,

        @Key("For random-walk: the sigma that it gains in one hour.") @Key.Sigma(Dimension.LENGTH)
        Given<Double> growth,

        @Key("Occasions on which it takes a new, independent value.") @Key.Most(3)
        Given<List<ErrorProcess.Occasion>> redrawnOn,

        @Key("Times at which it takes a new, independent value.") @Key.Most(200)
        Given<List<When>> redrawnAt,

        Tuning tuning,
        Place place) {
    public enum Kind {
        WHITE,
        CONSTANT,
        GAUSS_MARKOV,
        GROUND_DISTANCE,
        RANDOM_WALK
    }

    /** White unless the study says otherwise. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Noise {
        Dimension value();
    }

    /** Constant unless the study says otherwise. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Bias {
        Dimension value();
    }

    /** Constant unless the study says otherwise, and never white, as it is integrated. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Drift {
        Dimension value();
    }

    /** Always white. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface White {
        Dimension value();
    }

    /** The keys of the error that one component holds. */
    public static Section refine(Section plain, AnnotatedElement holder) {
        Noise noise = holder.getAnnotation(Noise.class);
        Drift drift = holder.getAnnotation(Drift.class);
        White white = holder.getAnnotation(White.class);
        Dimension dimension = noise != null
                ? noise.value()
                : drift != null
                        ? drift.value()
                        : white != null
                                ? white.value()
                                : Objects.requireNonNull(
                                                holder.getAnnotation(Bias.class),
                                                () -> holder + " needs @ErrorModel.Noise or Bias.")
                                        .value();
        List<Parameter> keys = new ArrayList<>();
        for (Parameter each : plain.parameters()) {
            boolean process = each.key().equals("process");
            Type type = each.type() instanceof Type.Amount amount && amount.sigma()
                    ? Description.sigma(dimension, 0)
                    : process && drift != null
                            ? Type.choice(Stream.of(Kind.values())
                                    .skip(1)
                                    .map(Description::word)
                                    .toArray(String[]::new))
                            : each.type();
            if (white == null
                    || each.required()
                    || Description.of(Tuning.class).parameters().contains(each)) {
                keys.add(new Parameter(
                        each.key(),
                        each.label(),
                        type,
                        each.help(),
                        each.required(),
                        process && noise != null ? "white" : each.fallback()));
            }
        }
        return new Section(
                "error", plain.label(), white == null ? plain.help() : "A white error.", keys, plain.shorthand());
    }

    /** Refuses keys that its process does not use. */
    ErrorProcess variation() {
        Kind kind = process.isOffered() ? process.get() : Kind.WHITE;
        double forgetting = only(kind, Kind.GAUSS_MARKOV, timeConstant, Double.POSITIVE_INFINITY);
        double distance = only(kind, Kind.GROUND_DISTANCE, correlationDistance, Double.POSITIVE_INFINITY);
        double walk =
                ErrorProcess.randomWalk(only(kind, Kind.RANDOM_WALK, growth, 0)).walk();
        if (kind == Kind.WHITE) {
            Given.forbid("A white error is drawn afresh every time.", redrawnOn, redrawnAt);
            return ErrorProcess.WHITE;
        }
        return new ErrorProcess(false, forgetting, distance, walk, Set.copyOf(redrawnOn.get()), redrawnAt.get());
    }

    /** The value of a key that one process needs and no other takes. */
    private static double only(Kind kind, Kind owner, Given<Double> key, double otherwise) {
        String word = Description.word(owner);
        if (kind != owner && key.isStated()) {
            throw key.fail("Only the process " + word + " uses this, and the process here is " + Description.word(kind)
                    + ". Set 'process: " + word + "', or remove this key.");
        }
        return kind == owner ? key.need("The process " + word + " needs it.") : otherwise;
    }
}
