package org.sextant.engine.input;

import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.parameter.Basis;

/**
 * Builds a record of the model in Java, a key at a time. Keys are named by their accessors, so a misspelt one does not
 * compile, and values are checked as a file's are when the study is made. Each call gives a new builder.
 *
 * <pre>ModelBuilder.of(CircularOrbit.class).set(CircularOrbit::altitude, 100, "km")</pre>
 */
public final class ModelBuilder<R extends Record> {
    /** A method reference to a component of the record, or of one whose keys it takes in. */
    public interface Accessor<C extends Record> extends Function<C, Object>, Serializable {}

    private final Class<R> record;
    private final Mapping tree;

    private ModelBuilder(Class<R> record, Mapping tree) {
        this.record = record;
        this.tree = tree;
    }

    public static <R extends Record> ModelBuilder<R> of(Class<R> record) {
        return new ModelBuilder<>(record, Mapping.EMPTY);
    }

    /** A name, a time such as {@code TLI + 6 h}, or any value as a file would have it. Several make a vector or a list. */
    public <C extends Record> ModelBuilder<R> set(Accessor<C> key, String first, String... more) {
        Component component = component(key);
        Sequence all = Sequence.of(
                Stream.concat(Stream.of(first), Stream.of(more)).map(Scalar::of).toList());
        return put(component.key(), more.length == 0 ? Scalar.of(first) : all);
    }

    /** A quantity. The unit may end in a sigma level, as in {@code "ft 3-sigma"}. */
    public <C extends Record> ModelBuilder<R> set(Accessor<C> key, double value, String unit) {
        return set(key, (value + " " + unit).strip());
    }

    public <C extends Record> ModelBuilder<R> set(Accessor<C> key, Vector3D value, String unit) {
        return set(key, value.getX() + " " + unit, value.getY() + " " + unit, value.getZ() + " " + unit);
    }

    public <C extends Record> ModelBuilder<R> set(Accessor<C> key, int count) {
        return set(key, String.valueOf(count));
    }

    public <C extends Record> ModelBuilder<R> set(Accessor<C> key, boolean yes) {
        return set(key, yes ? "yes" : "no");
    }

    public <C extends Record> ModelBuilder<R> set(Accessor<C> key, Enum<?> option) {
        return set(key, Description.word(option));
    }

    /** Another record: a group, a variant, or one more item of a list. */
    public <C extends Record> ModelBuilder<R> add(Accessor<C> key, ModelBuilder<?> part) {
        Component component = component(key);
        Map<String, Node> entries = new LinkedHashMap<>();
        component
                .variants()
                .forEach((word, variant) ->
                        entries.compute("type", (type, known) -> variant == part.record ? Scalar.of(word) : known));
        if (entries.isEmpty() && component.value() != part.record && component.value() != Node.class) {
            throw new IllegalArgumentException(
                    "'" + component.key() + "' does not take a " + part.record.getName() + ".");
        }
        entries.putAll(part.tree.entries());
        Mapping item = new Mapping(entries, Origin.NONE);
        Sequence earlier = tree.child(component.key()).orElse(null) instanceof Sequence list ? list : Sequence.EMPTY;
        return put(component.key(), component.isList() || component.value() == Node.class ? earlier.add(item) : item);
    }

    /** What the values of this record rest on, and a note that says more. */
    public ModelBuilder<R> basis(Basis basis, String note) {
        return put("basis", Scalar.of(basis.word())).put("note", Scalar.of(note));
    }

    /** As a file would have it. */
    public Mapping tree() {
        return tree;
    }

    private ModelBuilder<R> put(String key, Node value) {
        return new ModelBuilder<>(record, tree.put(key, value));
    }

    private Component component(Accessor<?> key) {
        SerializedLambda reference = (SerializedLambda) Binder.call(() -> {
            Method serialised = key.getClass().getDeclaredMethod("writeReplace");
            serialised.setAccessible(true);
            return serialised.invoke(key);
        });
        String owner = reference.getImplClass().replace('/', '.');
        return Description.keys(record)
                .filter(each -> each.declared().getName().equals(reference.getImplMethodName())
                        && each.declared().getDeclaringRecord().getName().equals(owner))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        owner + "::" + reference.getImplMethodName() + " is no key of " + record.getName() + "."));
    }
}
