package org.sextant.engine.model.error;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
        Optional<Dimension> noise =
                Optional.ofNullable(holder.getAnnotation(Noise.class)).map(Noise::value);
        Optional<Dimension> bias =
                Optional.ofNullable(holder.getAnnotation(Bias.class)).map(Bias::value);
        Optional<Dimension> drift =
                Optional.ofNullable(holder.getAnnotation(Drift.class)).map(Drift::value);
        Optional<Dimension> white =
                Optional.ofNullable(holder.getAnnotation(White.class)).map(White::value);
        Dimension dimension = noise.or(() -> bias)
                .or(() -> drift)
                .or(() -> white)
                .orElseThrow(() -> new IllegalStateException(holder + " needs @ErrorModel.Noise or Bias."));
        List<Parameter> keys = new ArrayList<>();
        for (Parameter each : plain.parameters()) {
            Type type = each.type() instanceof Type.Amount sized && sized.sigma()
                    ? Description.sigma(dimension, 0)
                    : each.type();
            String fallback = each.fallback();
            if (type instanceof Type.Choice kinds && kinds.options().contains("white")) {
                type = Type.choice(
                        kinds.options().stream().skip(drift.isPresent() ? 1 : 0).toArray(String[]::new));
                fallback = noise.isPresent() ? "white" : fallback;
            }
            if (white.isEmpty()
                    || each.required()
                    || Description.of(Tuning.class).parameters().contains(each)) {
                keys.add(new Parameter(each.key(), each.label(), type, each.help(), each.required(), fallback));
            }
        }
        String help = white.isEmpty() ? plain.help() : "A white error.";
        return new Section("error", plain.label(), help, keys, plain.shorthand());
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
