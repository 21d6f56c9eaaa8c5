package org.sextant.engine.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Provenance;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;

/** Puts edits into a tree. What they do not change stays as it was typed, short forms and all. */
final class Edits {
    private static final Set<String> NO_VALUES = Set.of("name", Entries.TYPE, "basis", "note");

    private Edits() {}

    static Mapping apply(Section section, Mapping tree, List<Edit> edits, ImportDialog dialog) {
        Map<Address, List<Edit>> byHolder = new LinkedHashMap<>();
        for (Edit edit : edits) {
            List<Edit> others = byHolder.computeIfAbsent(edit.entry().holder(), unused -> new ArrayList<>());
            dialog.attempt(() -> requireAlone(edit, others));
            others.add(edit);
        }
        // Removals go last and backwards, so that no position in a list moves while it is still wanted.
        List<List<Edit>> removals = new ArrayList<>();
        List<List<Edit>> ordered = new ArrayList<>();
        for (List<Edit> group : byHolder.values()) {
            List<Edit> changes = group.stream()
                    .filter(edit -> edit.changesValue() || edit.changesGrounds())
                    .toList();
            if (changes.stream().anyMatch(edit -> !edit.value().isEmpty())) {
                ordered.add(changes);
            } else if (!changes.isEmpty()) {
                removals.add(0, changes);
            }
        }
        ordered.addAll(removals);
        Mapping result = tree;
        for (List<Edit> group : ordered) {
            Address holder = group.get(0).entry().holder();
            Optional<Node> changed =
                    change(new Type.Group(section), Optional.of(result), holder, old -> written(old, group));
            result = (Mapping) changed.orElse(Mapping.EMPTY);
        }
        return result;
    }

    /** A copy with one more item in the list at that address. */
    static Mapping add(Mapping tree, Address list, Mapping item) {
        Sequence items = tree.at(list).orElse(null) instanceof Sequence known ? known : Sequence.EMPTY;
        return (Mapping) tree.with(list, items.add(item));
    }

    /** Those of the items that have one, in a set that can be added to. */
    static Set<String> names(List<Node> items) {
        Set<String> names = new HashSet<>();
        items.forEach(item ->
                item.child("name").ifPresent(name -> names.add(name.content().toString())));
        return names;
    }

    private static void requireAlone(Edit edit, List<Edit> others) {
        for (Edit other : others) {
            int axis = edit.entry().axis();
            if (axis == other.entry().axis() || axis == 0 || other.entry().axis() == 0) {
                throw refuse(edit, "Two rows set this input. The other is at " + other.origin() + ". Leave one out.");
            }
        }
    }

    private static Optional<Node> change(
            Type type, Optional<Node> old, Address path, Function<Optional<Node>, Optional<Node>> leaf) {
        if (path.isRoot()) {
            return leaf.apply(old);
        }
        Address step = Address.of(path.first());
        if (type instanceof Type.ListOf list) {
            return old.filter(items -> items.child(path.first()).isPresent())
                    .map(items -> change(list.item(), items.child(path.first()), path.skip(1), leaf)
                            .map(item -> items.with(step, item))
                            .orElseGet(() -> items.without(step)))
                    .or(() -> old)
                    .filter(items -> !items.content().equals(List.of()));
        }
        String lead = type instanceof Type.Group group ? group.section().shorthand() : null;
        boolean brief = lead != null && !(old.orElse(null) instanceof Mapping keys && !keys.has("value"));
        Node full = old.map(node -> brief && lead != null ? Mapping.EMPTY.put(lead, node) : node)
                .orElse(Mapping.EMPTY);
        Optional<Parameter> key = Section.describing(type, full).flatMap(section -> section.parameter(path.first()));
        Type inner = key.map(Parameter::type).orElse(new Type.Open());
        Optional<Node> child = change(inner, full.child(path.first()), path.skip(1), leaf);
        Node edited = child.map(node -> full.with(step, node)).orElseGet(() -> full.without(step));
        if (!(edited instanceof Mapping changed)) {
            return Optional.empty();
        }
        Set<String> left = changed.entries().keySet();
        if (child.isEmpty() && (path.first().equals(lead) || NO_VALUES.containsAll(left))) {
            return Optional.empty();
        }
        return brief && lead != null && left.equals(Set.of(lead)) ? changed.child(lead) : Optional.of(changed);
    }

    private static Optional<Node> written(Optional<Node> old, List<Edit> edits) {
        Entry entry = edits.get(0).entry();
        Annotated before = Annotated.of(old.orElse(Mapping.EMPTY));
        Optional<Node> value = value(before.value(), edits);
        if (value.isEmpty() || !entry.takesGrounds()) {
            return value;
        }
        Annotated after = new Provenance(before, entry.grounds().basis()).after(before, value.get());
        List<Edit> stating = edits.stream()
                .filter(edit -> edit.changesGrounds() || edit.basis().isPresent())
                .toList();
        if (stating.isEmpty()) {
            return Optional.of(after.toNode());
        }
        Basis unsaid = Objects.requireNonNullElse(after.basis(), entry.grounds().basis());
        Basis basis = stated(stating, Edit::basis).findFirst().orElse(unsaid);
        List<String> notes = stated(stating, Edit::note).distinct().toList();
        // A value that states a basis no longer takes its group's note, so it gets a copy while that is still true.
        boolean sameValue = value.get().content().equals(before.value().content());
        String kept = sameValue ? entry.grounds().note() : "";
        String note = notes.isEmpty() ? kept : String.join("; ", notes);
        boolean needless = basis == Basis.UNSTATED && entry.grounds().equals(Entry.Grounds.NONE);
        return Optional.of(new Annotated(after.value(), needless ? null : basis, note, after.range()).toNode());
    }

    private static <T> Stream<T> stated(List<Edit> edits, Function<Edit, Optional<T>> part) {
        return edits.stream().map(part).flatMap(Optional::stream);
    }

    private static Optional<Node> value(Node old, List<Edit> edits) {
        Edit first = edits.get(0);
        if (!(first.entry().type() instanceof Type.Vector vector)) {
            Node typed = first.changesValue() ? CellValue.node(first.entry().type(), first.value()) : old;
            return first.value().isEmpty() ? Optional.empty() : Optional.of(typed);
        }
        List<Node> components = new ArrayList<>();
        for (int axis = 1; axis <= vector.size(); axis++) {
            Node component = old.child(String.valueOf(axis)).orElse(Scalar.of(""));
            for (Edit edit : edits) {
                if (edit.changesValue()
                        && (edit.entry().axis() == axis || edit.entry().axis() == 0)) {
                    component = Scalar.of(edit.value());
                }
            }
            components.add(component);
        }
        long blank =
                components.stream().filter(each -> each.content().equals("")).count();
        if (blank % vector.size() != 0) {
            throw refuse(first, "Give a value for each of its " + vector.size() + " axes, or for none.");
        }
        return blank > 0 ? Optional.empty() : Optional.of(Sequence.of(components));
    }

    private static InvalidInputException refuse(Edit edit, String message) {
        return new InvalidInputException(new Problem(edit.origin(), edit.entry().holder(), message));
    }
}
