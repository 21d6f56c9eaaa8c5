package org.sextant.engine.parameter;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.unit.Dimension;

/** What may be written under a key. More kinds may come, so give a switch over them a default. */
public sealed interface Type {

    /** Whether this is one value, which may be written {@code {value: ..., basis: ..., note: ..., range: ...}}. */
    default boolean isValue() {
        return true;
    }

    /**
     * A quantity with a unit.
     *
     * @param min in SI, inclusive
     * @param max in SI, inclusive
     * @param sigma whether it is a standard deviation, and so may carry a level such as {@code 3-sigma}
     */
    record Amount(Dimension dimension, double min, double max, boolean sigma) implements Type {}

    /** A whole number. */
    record Count(int min, int max) implements Type {}

    /** Free text. Above 300 characters it is meant for a box of several lines. */
    record Text(int maxLength) implements Type {}

    /** The name by which other inputs refer to this item: at most 60 characters, and no points. */
    record Name() implements Type {}

    /**
     * One of a few words, in any letter case.
     *
     * @param aliases other words for an option
     * @param refusals words that are refused, each with the reason
     */
    record Choice(List<String> options, Map<String, String> aliases, Map<String, String> refusals) implements Type {
        /** The option that a word stands for. */
        public Optional<String> match(String word) {
            String alias = aliases.get(word.toLowerCase(Locale.ROOT));
            return options.stream().filter(word::equalsIgnoreCase).findFirst().or(() -> Optional.ofNullable(alias));
        }
    }

    /** A date and time with its time scale, such as {@code 2017-12-15T10:00:00 TDB}. */
    record Epoch() implements Type {}

    /** A moment of the mission, such as {@code TLI + 6 h}, {@code 3 rev} or {@code end}. */
    record Time() implements Type {}

    /** A part of the mission, such as {@code last 2 rev} or {@code TLI to OPF}. */
    record Span() implements Type {}

    /**
     * The name of something defined elsewhere in the study.
     *
     * @param to {@code burn}, {@code engine}, {@code metric}, {@code factor}, {@code case}, {@code unit},
     *     {@code address} and so on
     */
    record Reference(String to) implements Type {}

    /** A fixed number of quantities, written as a list. */
    record Vector(Amount element, int size) implements Type {}

    /** Keys of its own. */
    record Group(Section section) implements Type {
        @Override
        public boolean isValue() {
            return false;
        }
    }

    /** One of several sections, chosen by the key {@code type}, which holds the section's name. */
    record Variants(List<Section> sections) implements Type {
        @Override
        public boolean isValue() {
            return false;
        }

        /** The section that a node chooses. */
        public Optional<Section> of(Node node) {
            String chosen =
                    node instanceof Mapping mapping ? mapping.text("type").orElse("") : "";
            return sections.stream()
                    .filter(section -> section.name().equalsIgnoreCase(chosen))
                    .findFirst();
        }
    }

    /** A list of at most {@code max} items. */
    record ListOf(Type item, int max) implements Type {
        @Override
        public boolean isValue() {
            return false;
        }
    }

    /** A tree whose meaning depends on other keys: a factor's levels, or what a case sets. */
    record Open() implements Type {
        @Override
        public boolean isValue() {
            return false;
        }
    }

    static Amount amount(Dimension dimension, double min, double max) {
        return new Amount(dimension, min, max, false);
    }

    static Amount sigma(Dimension dimension, double max) {
        return new Amount(dimension, 0, max, true);
    }

    /** Three components, each within plus or minus {@code max}. */
    static Vector vector(Dimension dimension, double max) {
        return new Vector(amount(dimension, -max, max), 3);
    }

    static Choice choice(String... options) {
        return new Choice(List.of(options), Map.of(), Map.of());
    }
}
