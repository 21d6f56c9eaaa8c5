package org.sextant.engine.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Something that must be known to read a table, and how it stands.
 *
 * @param key under which an answer is given, such as {@code column.value} or {@code row.7}
 * @param options empty where any text is an answer
 * @param answer the value of an option; empty while it is open
 */
public record Prompt(String key, Topic topic, String label, List<Option> options, String answer, Standing standing) {
    /** The answer that leaves a column or a row out. */
    public static final String NONE = "none";

    public Prompt {
        options = List.copyOf(options);
    }

    public record Option(String value, String label) {
        static List<Option> of(String... values) {
            return Stream.of(values).map(value -> new Option(value, value)).toList();
        }
    }

    public enum Topic {
        /** Where the table is and what it holds. Another answer makes the answers to later prompts meaningless. */
        FILE,
        COLUMN,
        /** Which input a row's name or a column's heading stands for. */
        NAME,
        /** What the table leaves unsaid. */
        CONVENTION
    }

    public enum Standing {
        /** The table leaves no doubt. */
        STATED,
        /** A guess, which someone must accept. */
        SUGGESTED,
        ANSWERED,
        /** It has no answer that would be safe to suggest. */
        OPEN;

        static Standing statedIf(boolean certain) {
            return certain ? STATED : SUGGESTED;
        }
    }

    public Optional<Option> chosen() {
        return options.stream().filter(option -> option.value().equals(answer)).findFirst();
    }
}
