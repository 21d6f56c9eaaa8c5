package org.sextant.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.document.Source;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Input;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.study.Part;
import org.sextant.engine.study.References;
import org.sextant.engine.study.Study;
import org.sextant.engine.study.StudyCase;
import org.sextant.engine.study.Vocabulary;
import org.sextant.ui.widget.Widgets;

/** The names and addresses that a draft defines, for the fields that refer to them. */
final class StudyNames {
    private final Draft draft;
    private final Supplier<References> references;
    private String readText = "";
    private @Nullable Study lastValid;

    StudyNames(Draft draft, Supplier<References> references) {
        this.draft = draft;
        this.references = references;
    }

    List<String> of(String kind) {
        Stream<String> names = switch (kind) {
            case "case" ->
                Stream.concat(
                        Stream.of("all"),
                        study().stream()
                                .flatMap(study -> study.cases().stream())
                                .map(StudyCase::name));
            case "address" ->
                Stream.concat(
                        Stream.of(Part.values()).map(Part::key),
                        study().stream()
                                .flatMap(study -> study.inputs().stream())
                                .map(Input::address));
            case "metric" -> Stream.concat(itemsOf("metrics"), itemsOf("findings"));
            // Every force has this one. The check of the study names any others.
            case "parameter" -> Stream.of("scale");
            default -> itemsOf(kind + "s");
        };
        return names.distinct().toList();
    }

    /** What may be written at an address, as far as the first case tells. */
    Optional<Type> typeAt(String address) {
        return study().flatMap(study -> Vocabulary.study().typeAt(study.inputsOf(0), Address.parse(address)));
    }

    /** Empty, or a sentence on how the trade replaces the value at an address. */
    String overriding(Address address) {
        Predicate<String> hits = set -> Address.parse(set).startsWith(address);
        for (Node factor : listed("factors")) {
            if (factor.child("sets").stream()
                    .flatMap(sets -> sets instanceof Sequence list ? list.items().stream() : Stream.of(sets))
                    .map(set -> Annotated.of(set).text())
                    .anyMatch(hits)) {
                return "The factor “" + factor.child("name").map(Node::content).orElse("")
                        + "” replaces this value. Change its levels under Trade.";
            }
        }
        List<Node> cases = listed("cases");
        long setting = cases.stream()
                .filter(each -> each.child("set").orElse(null) instanceof Mapping set
                        && set.entries().keySet().stream().anyMatch(hits))
                .count();
        return setting == 0
                ? ""
                : "This value is replaced in " + setting + " of " + Widgets.count(cases.size(), "case")
                        + ", under Trade.";
    }

    private List<Node> listed(String key) {
        return draft.tree().child(key).orElse(null) instanceof Sequence list ? list.items() : List.of();
    }

    private Stream<String> itemsOf(String key) {
        return Stream.concat(
                itemsOf(draft.tree(), key), study().stream().flatMap(study -> itemsOf(study.document(), key)));
    }

    /** The names in every list of that key, at any depth. */
    private static Stream<String> itemsOf(Node node, String key) {
        if (node instanceof Sequence list) {
            return list.items().stream().flatMap(item -> itemsOf(item, key));
        }
        if (!(node instanceof Mapping mapping)) {
            return Stream.empty();
        }
        return mapping.entries().entrySet().stream()
                .flatMap(entry -> entry.getKey().equals(key) && entry.getValue() instanceof Sequence list
                        ? IntStream.range(0, list.items().size()).mapToObj(list::segment)
                        : itemsOf(entry.getValue(), key));
    }

    /** A draft is often invalid in the very moment when a name is wanted, so the last valid one answers. */
    private Optional<Study> study() {
        for (String text : lastValid == null ? List.of(draft.baseText(), draft.text()) : List.of(draft.text())) {
            if (!text.equals(readText)) {
                readText = text;
                lastValid = read(text).orElse(lastValid);
            }
        }
        return Optional.ofNullable(lastValid);
    }

    private Optional<Study> read(String text) {
        try {
            return Optional.of(Study.read(new Source("", text), references.get()));
        } catch (InvalidInputException invalid) {
            return Optional.empty();
        }
    }
}
