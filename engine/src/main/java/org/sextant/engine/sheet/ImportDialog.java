package org.sextant.engine.sheet;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Difference;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Problem;
import org.sextant.engine.parameter.Spelling;
import org.sextant.engine.sheet.Prompt.Option;
import org.sextant.engine.sheet.Prompt.Standing;
import org.sextant.engine.sheet.Prompt.Topic;

/** One attempt to read a table: the answers given, and the prompts, notes and problems that it meets. */
final class ImportDialog {
    static final String REPLACE = "replace";
    private static final int MAX_PROBLEMS = 50;

    private final Map<String, String> answers;
    private final Map<String, Prompt> prompts = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<Problem> problems = new LinkedHashSet<>();

    ImportDialog(Map<String, String> answers, List<String> fileNotes) {
        notes.addAll(fileNotes);
        this.answers = Map.copyOf(answers);
    }

    /** The answer that was given, or else the presumed one. A prompt that is asked again keeps its first answer. */
    String ask(String key, Topic topic, String label, List<Option> options, String presumed, Standing standing) {
        return prompts.computeIfAbsent(key, unused -> {
                    String given = answers.get(key);
                    if (given == null) {
                        return new Prompt(key, topic, label, options, presumed, standing);
                    }
                    String answer = options.isEmpty() ? given : option(key, given, options);
                    boolean open = answer.isEmpty() && !options.isEmpty();
                    return new Prompt(key, topic, label, options, answer, open ? Standing.OPEN : Standing.ANSWERED);
                })
                .answer();
    }

    /** Asks for what the table leaves unsaid. An empty suggestion leaves it open. */
    String convention(String key, String label, List<Option> options, String suggestion) {
        Standing standing = suggestion.isEmpty() ? Standing.OPEN : Standing.SUGGESTED;
        return ask(key, Topic.CONVENTION, label, options, suggestion, standing);
    }

    /** Asks whether the items that a list has already are to stay beside the table's. */
    boolean keepsExisting(String label) {
        var options = List.of(new Option(REPLACE, "Replace them"), new Option("keep", "Keep them, and add these"));
        return !convention("existing", label, options, REPLACE).equals(REPLACE);
    }

    /** The answer to a prompt that has been asked. */
    Optional<String> answered(String key) {
        return Optional.ofNullable(prompts.get(key)).map(Prompt::answer);
    }

    void note(String note) {
        notes.add(note);
    }

    /** Keeps a step's problems, so that one attempt shows many. */
    void attempt(Runnable step) {
        try {
            if (problems.size() < MAX_PROBLEMS) {
                step.run();
            }
        } catch (InvalidInputException invalid) {
            invalid.problems().stream().limit(MAX_PROBLEMS).forEach(problems::add);
        }
    }

    boolean isStuck() {
        return !problems.isEmpty() || prompts.values().stream().anyMatch(each -> each.standing() == Standing.OPEN);
    }

    Proposal propose(Mapping result, List<Difference> changes, List<Problem> conflicts) {
        if (!isStuck()) {
            answers.keySet().stream()
                    .filter(key -> !prompts.containsKey(key))
                    .sorted()
                    .forEach(key -> note("The answer to '" + key + "' is not used, as the table does not raise it."));
        }
        return new Proposal(
                result, changes, List.copyOf(prompts.values()), List.copyOf(notes), List.copyOf(problems), conflicts);
    }

    private String option(String key, String given, List<Option> options) {
        List<String> values = options.stream().map(Option::value).toList();
        Optional<String> match = values.contains(given)
                ? Optional.of(given)
                : values.stream().filter(given::equalsIgnoreCase).findFirst();
        if (match.isEmpty()) {
            String message = "'" + given + "' is not an answer. " + Spelling.suggest(given, values);
            problems.add(new Problem(Origin.NONE, Address.of(key), message));
        }
        return match.orElse("");
    }
}
