package org.sextant.engine.input;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.time.Moment;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.unit.Quantity;

/** Turns a valid, expanded tree into the records of the model. Nothing else reads a study's values by key. */
public final class Binder {
    private static final ClassValue<Constructor<?>> CONSTRUCTORS = new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> record) {
            Class<?>[] types = Stream.of(record.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new);
            Constructor<?> canonical = call(() -> record.getDeclaredConstructor(types));
            canonical.setAccessible(true);
            return canonical;
        }
    };

    private Binder() {}

    /** The tree stands at that address of its file. */
    public static <R extends Record> R read(Class<R> record, Node tree, Address address) {
        return record.cast(record(record, Description.of(record), tree, address));
    }

    /** Every time that was typed in a record or beneath it, the ends of spans included. */
    public static Stream<When> times(Object model) {
        return walk(model, When.class, new ArrayList<>()).stream();
    }

    /** Every optional input of one class in a record or beneath it, typed or not. */
    public static Stream<Given<?>> inputs(Object model, Class<?> type) {
        return walk(model, Given.class, new ArrayList<>()).stream()
                .<Given<?>>map(each -> each)
                .filter(given -> given.holds(type));
    }

    /** The optional inputs among a record's keys that have that annotation. */
    public static Stream<Given<?>> marked(Object record, Class<? extends Annotation> mark) {
        return Component.allOf(record.getClass()).stream()
                .flatMap(each -> each.isInline()
                        ? marked(each.of(record), mark)
                        : each.declared().isAnnotationPresent(mark)
                                ? Stream.of((Given<?>) each.of(record))
                                : Stream.empty());
    }

    private static <T> List<T> walk(Object model, Class<T> wanted, List<T> found) {
        if (wanted.isInstance(model)) {
            found.add(wanted.cast(model));
        }
        if (model instanceof Given<?> given && given.isStated()) {
            walk(given.get(), wanted, found);
        } else if (model instanceof List<?> list) {
            list.forEach(item -> walk(item, wanted, found));
        } else if (model instanceof Record
                && !(model instanceof Place || model instanceof Node || model instanceof When)) {
            Component.allOf(model.getClass()).forEach(each -> walk(each.of(model), wanted, found));
        }
        return found;
    }

    private static Object record(Class<?> record, Section section, Node node, Address address) {
        List<Component> components = Component.allOf(record);
        Object[] values = new Object[components.size()];
        for (int index = 0; index < values.length; index++) {
            Component component = components.get(index);
            if (component.value() == Place.class) {
                values[index] = new Place(node.origin(), address);
            } else if (component.isInline()) {
                values[index] = record(component.value(), section, node, address);
            } else {
                Given<?> given = new Given<>(component, section, node, address);
                values[index] = component.isGiven() ? given : given.get();
            }
        }
        return call(() -> CONSTRUCTORS.get(record).newInstance(values));
    }

    /** The value of one key, from what was typed or from its default. An absent list is empty, and an absent group has its defaults. */
    static Object value(Component component, Type type, Node node, Given<?> key) {
        if (type instanceof Type.ListOf list) {
            Sequence items = node instanceof Sequence typed ? typed : Sequence.EMPTY;
            List<Object> values = new ArrayList<>();
            for (Node item : items.items()) {
                values.add(
                        list.item().isValue()
                                ? value(component, list.item(), item, key)
                                : group(
                                        component,
                                        list.item(),
                                        item,
                                        key.address().then(items.segment(values.size()))));
            }
            return List.copyOf(values);
        } else if (!type.isValue()) {
            return type instanceof Type.Open ? node : group(component, type, node, key.address());
        } else if (type instanceof Type.Vector vector) {
            return new Vector3D(((Sequence) Annotated.of(node).value())
                    .items().stream()
                            .mapToDouble(item ->
                                    si(vector.element(), Annotated.of(item).text()))
                            .toArray());
        }
        String text = Annotated.of(node).text();
        if (type instanceof Type.Amount amount) {
            return si(amount, text);
        } else if (type instanceof Type.Count) {
            return Integer.valueOf(text);
        } else if (type instanceof Type.Choice choice) {
            return option(component.value(), choice.match(text).orElseThrow());
        } else if (type instanceof Type.Time) {
            return new When(Moment.parse(text), key.place());
        }
        return type instanceof Type.Span
                ? During.of(text, key.place())
                : type instanceof Type.Epoch ? new Epoch(text) : text;
    }

    private static Object group(Component component, Type type, Node node, Address address) {
        Section section = Section.describing(type, node).orElseThrow();
        return record(component.variants().getOrDefault(section.name(), component.value()), section, node, address);
    }

    /** A type with a {@code CHOICE} that is no enum has a static {@code named(String)}. */
    private static Object option(Class<?> type, String word) {
        if (type == boolean.class) {
            return word.equals("yes");
        }
        return type.isEnum()
                ? Stream.of(type.getEnumConstants())
                        .filter(option -> Description.word((Enum<?>) option).equalsIgnoreCase(word))
                        .findFirst()
                        .orElseThrow()
                : call(() -> type.getMethod("named", String.class).invoke(null, word));
    }

    private static double si(Type.Amount amount, String text) {
        return Quantity.parse(text, amount.dimension()).si();
    }

    /** Reflection that fails only if a record of the model is declared wrongly. */
    static <T> T call(Callable<T> reflection) {
        try {
            return reflection.call();
        } catch (Exception e) {
            throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
        }
    }
}
