package org.sextant.engine.input;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.unit.Dimension;
import org.sextant.engine.unit.Quantity;

/**
 * An input that may have been left out, or that a later message must be able to point at. Two are equal if they say the
 * same.
 */
public final class Given<T> implements Placed {
    private final Component component;
    private final Section section;
    private final Node owner;
    private final Address ownerAddress;

    /** It is bound when first asked for. The model is immutable, so a race to do that is harmless. */
    private @Nullable T value;

    Given(Component component, Section section, Node owner, Address ownerAddress) {
        this.component = component;
        this.section = section;
        this.owner = owner;
        this.ownerAddress = ownerAddress;
    }

    /** Refuses any of the inputs that was typed, so that nothing is silently left unused. */
    public static void forbid(String because, Given<?>... inputs) {
        for (Given<?> input : inputs) {
            if (input.isStated()) {
                throw input.fail(because + " Remove this key.");
            }
        }
    }

    /** Whether it was typed, and is not just its default. */
    public boolean isStated() {
        return node().isPresent();
    }

    /** Whether the file could have it here. A record's {@code refine} may withdraw a key. */
    public boolean isOffered() {
        return section.parameter(key()).isPresent();
    }

    /** What was typed, or else the default. An absent list is empty. */
    @SuppressWarnings("unchecked") // The component declares T, and the binder follows it.
    public T get() {
        T known = value;
        if (known == null) {
            known = (T) Binder.value(component, type(), typed(), this);
            value = known;
        }
        return known;
    }

    public Optional<T> stated() {
        return isStated() ? Optional.of(get()) : Optional.empty();
    }

    public T or(T otherwise) {
        return isStated() ? get() : otherwise;
    }

    /** The value, which is refused as missing unless it was typed. */
    public T need(String because) {
        return stated().orElseThrow(() -> fail("This is missing. " + because));
    }

    /** Where it stands, or would stand. */
    @Override
    public Place place() {
        return new Place(node().orElse(owner).origin(), address());
    }

    public String key() {
        return component.key();
    }

    public String label() {
        return parameter().label();
    }

    /** A value as it was typed, with its unit. */
    public String text() {
        return Annotated.of(typed()).text();
    }

    /** For a text whose dimension depends on other inputs, and so has not been validated. */
    public Quantity quantity(Dimension dimension) {
        try {
            return Quantity.parse(text(), dimension);
        } catch (IllegalArgumentException e) {
            throw fail(String.valueOf(e.getMessage()));
        }
    }

    /** The name or id of what it belongs to; empty if that has none. */
    public String ownerName() {
        return owner.child("name")
                .or(() -> owner.child("id"))
                .map(name -> Annotated.of(name).text())
                .orElse("");
    }

    public Address address() {
        return ownerAddress.then(key());
    }

    public Type type() {
        return parameter().type();
    }

    /** As it stands in the file, for code that rewrites a study. */
    public Optional<Node> node() {
        return owner.child(key());
    }

    /** The basis and the note of what it belongs to. */
    public Annotated owner() {
        return Annotated.of(owner);
    }

    /** The same input, as if that had been typed for it. */
    public Given<T> assuming(ModelBuilder<?> assumed) {
        return new Given<>(component, section, ((Mapping) owner).put(key(), assumed.tree()), ownerAddress);
    }

    /** The tree with another value in this one's place. An assumed owner is written in with it. */
    public Node replacedIn(Node tree, Node replacement) {
        return (tree.at(ownerAddress).isPresent() ? tree : tree.with(ownerAddress, owner)).with(address(), replacement);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Given<?> given
                && key().equals(given.key())
                && content().equals(given.content());
    }

    @Override
    public int hashCode() {
        return content().hashCode();
    }

    @Override
    public String toString() {
        return content().map(Object::toString).orElse("not stated");
    }

    boolean holds(Class<?> type) {
        return component.value() == type;
    }

    private Optional<Object> content() {
        return node().map(Node::content);
    }

    private Node typed() {
        return node().orElseGet(() -> type().isValue()
                ? Scalar.of(Objects.requireNonNull(parameter().fallback(), () -> address() + " is not stated"))
                : new Mapping(Map.of(), owner.origin()));
    }

    private Parameter parameter() {
        return section.parameter(key()).orElseThrow();
    }
}
