package org.sextant.engine.input;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.sextant.engine.unit.Dimension;

/**
 * Describes one key of a study file, on the record component that holds its value. Validation, the JSON Schema, forms,
 * workbooks, the reference and trades all follow from it. The key is the component's name in kebab case, and a record's
 * own annotation describes the record as a whole.
 *
 * <p>A component may be a {@code double} or {@code Vector3D} in SI units and at one sigma, an {@code int}, a {@code
 * boolean}, a {@code String}, an enum, a {@link When}, a {@link During}, a record, an interface whose records are its
 * variants, or a {@code List} of these. It is required unless it has a {@link Default}, is a list, or is a {@link Given}.
 * The keys of a record that has no {@code Key} are taken in as the owner's, which is how records share them. A {@link
 * Place} is no key, and says where the record stands.
 */
@Retention(RetentionPolicy.RUNTIME)
public @interface Key {
    /** The help, as whole sentences. */
    String value();

    /** The words on a form, where they are not those of the key. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Label {
        String value();
    }

    /** The key, or the word under {@code type}, where it is not the Java name. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Word {
        String value();
    }

    /** As it would be typed. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Default {
        String value();
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Required {}

    /** In SI units, with both ends allowed. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Range {
        Dimension of() default Dimension.RATIO;

        double min() default 0;

        double max();
    }

    /** A standard deviation, which may be typed with a level such as {@code 3-sigma}. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Sigma {
        Dimension value();

        double min() default 0;
    }

    /** The most items of a list, or characters of a free text. A string without it is a name. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Most {
        int value();
    }

    /** What a string names elsewhere in the study, such as {@code burn}. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Refers {
        String value();
    }

    /** The built-in variants of an interface that is open to plug-ins. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface OneOf {
        Class<? extends Record>[] value();
    }

    /** Ready-made entries in YAML, for the catalogue and the contract tests. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Examples {
        String[] value();
    }

    /** A lone value in the record's place stands for this key. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Shorthand {}

    /** Moves a shared key behind its owner's, the highest number last. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Last {
        int value() default 1;
    }
}
