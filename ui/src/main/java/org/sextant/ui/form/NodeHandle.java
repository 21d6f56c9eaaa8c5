package org.sextant.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.parameter.Type;

/** A place in a tree that is being edited. It reads the tree anew each time, so it stays right as its neighbours change. */
public final class NodeHandle {
    private final Supplier<Address> address;
    private final Supplier<Optional<Node>> reader;
    private final Consumer<Optional<Node>> writer;

    private NodeHandle(Supplier<Address> address, Supplier<Optional<Node>> reader, Consumer<Optional<Node>> writer) {
        this.address = address;
        this.reader = reader;
        this.writer = writer;
    }

    /** A whole tree that someone else holds. Its address is where problems say that it lies. */
    public static NodeHandle root(Address address, Supplier<Mapping> tree, Consumer<Mapping> changed) {
        return new NodeHandle(() -> address, () -> Optional.of(tree.get()), node -> changed.accept(asMapping(node)));
    }

    public Address address() {
        return address.get();
    }

    public Optional<Node> get() {
        return reader.get();
    }

    /** Empty if something else stands here. */
    public Mapping mapping() {
        return asMapping(get());
    }

    /** Empty if something else stands here. */
    public List<Node> items() {
        return get().orElse(null) instanceof Sequence list ? list.items() : List.of();
    }

    public void set(Node node) {
        writer.accept(Optional.of(node));
    }

    public void clear() {
        writer.accept(Optional.empty());
    }

    public NodeHandle key(String key) {
        return new NodeHandle(
                () -> address().then(key),
                () -> mapping().child(key),
                node -> set(node.map(value -> mapping().put(key, value))
                        .orElseGet(() -> mapping().remove(key))));
    }

    /** An item by its position, which a new name does not change. Clearing it leaves a blank in its place. */
    public NodeHandle item(int index) {
        return new NodeHandle(
                () -> address()
                        .then(index < items().size() ? Sequence.of(items()).segment(index) : ""),
                () -> items().stream().skip(index).findFirst(),
                node -> editItems(items -> items.set(index, node.orElse(Scalar.of("")))));
    }

    /** A list that loses its last item is removed. */
    public void editItems(Consumer<List<Node>> edit) {
        List<Node> items = new ArrayList<>(items());
        edit.accept(items);
        if (items.isEmpty()) {
            clear();
        } else {
            set(Sequence.of(items));
        }
    }

    /** The same place, read and written through a translation. */
    public NodeHandle through(Function<Node, Node> read, Function<Node, Node> write) {
        return new NodeHandle(address, () -> get().map(read), node -> writer.accept(node.map(write)));
    }

    /** Reads a type's short form in full, and writes it short again where it can, so that a file stays as it was typed. */
    public NodeHandle inFull(Type type) {
        if (type instanceof Type.ListOf list && list.item().isValue()) {
            return through(node -> node instanceof Scalar ? Sequence.of(List.of(node)) : node, node -> node);
        }
        String key = type instanceof Type.Group group ? group.section().shorthand() : null;
        if (key == null) {
            return this;
        }
        return through(
                node -> node instanceof Mapping mapping && !mapping.has("value") ? node : Mapping.EMPTY.put(key, node),
                node -> node instanceof Mapping mapping && mapping.entries().size() == 1
                        ? mapping.child(key).orElse(node)
                        : node);
    }

    /** The same place, which keeps a blank when it is cleared. */
    public NodeHandle keptWhenCleared() {
        return new NodeHandle(address, reader, node -> set(node.orElse(Scalar.of(""))));
    }

    /** The same place, from which a group that loses its last key is removed. */
    NodeHandle droppedWhenEmpty() {
        return new NodeHandle(
                address,
                reader,
                node -> writer.accept(node.filter(value -> !value.content().equals(Map.of()))));
    }

    private static Mapping asMapping(Optional<Node> node) {
        return node.orElse(null) instanceof Mapping mapping ? mapping : Mapping.EMPTY;
    }
}
