package org.sextant.engine.input;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.RecordComponent;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.unit.Dimension;

/**
 * Derives the description of a study file from the records of the model and their {@link Key} annotations. A type may
 * take a hand in it with one of two static members: a {@code Type.Choice CHOICE}, which spells its words, or {@code
 * Section refine(Section, AnnotatedElement)}, which adjusts its keys for the component that holds it.
 */
public final class Description {
    private static final Type YES_OR_NO =
            new Type.Choice(List.of("yes", "no"), Map.of("true", "yes", "false", "no"), Map.of());
    private static final Map<Class<?>, Type> FIXED = Map.of(
            boolean.class,
            YES_OR_NO,
            When.class,
            new Type.Time(),
            During.class,
            new Type.Span(),
            Epoch.class,
            new Type.Epoch(),
            Node.class,
            new Type.Open());
    private static final Map<Dimension, Double> LARGEST_SIGMA = Map.of(
            Dimension.LENGTH,
            1e8,
            Dimension.SPEED,
            1e4,
            Dimension.ACCELERATION,
            10.0,
            Dimension.ANGLE,
            1.0,
            Dimension.PIXELS,
            1e4,
            Dimension.RATIO,
            1.0);
    private static final ClassValue<Section> SECTIONS = new ClassValue<>() {
        @Override
        protected Section computeValue(Class<?> record) {
            return describe(record);
        }
    };

    private Description() {}

    public static Section of(Class<?> record) {
        return SECTIONS.get(record);
    }

    /** The {@link Key.Examples} of every variant of one interface that a record lists, each with its description. */
    public static List<Map.Entry<Section, Mapping>> examples(Class<?> record, Class<?> kind) {
        return keys(record)
                .filter(each -> each.value() == kind)
                .flatMap(each -> each.variants().entrySet().stream())
                .flatMap(variant -> Component.find(variant.getValue(), Key.Examples.class).stream()
                        .flatMap(examples -> Stream.of(examples.value()))
                        .map(text -> Map.entry(
                                named(variant.getKey(), of(variant.getValue())),
                                Yaml.read(new Source(variant.getKey(), text)).put("type", variant.getKey()))))
                .toList();
    }

    public static Type.Amount sigma(Dimension dimension, double least) {
        return new Type.Amount(dimension, least, LARGEST_SIGMA.getOrDefault(dimension, 1e6), true);
    }

    /** The word for a constant of an enum. */
    public static String word(Enum<?> option) {
        return option.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Section describe(Class<?> record) {
        List<Component> all = keys(record).toList();
        List<Parameter> parameters = Component.allOf(record).stream()
                .flatMap(Description::parameters)
                .sorted(Comparator.comparingInt(parameter -> all.stream()
                        .filter(each -> each.key().equals(parameter.key()))
                        .flatMap(each -> each.find(Key.Last.class).stream())
                        .mapToInt(Key.Last::value)
                        .sum()))
                .toList();
        return new Section(
                Component.word(record),
                label(record, Component.word(record)),
                help(record),
                parameters,
                all.stream()
                        .filter(each -> each.find(Key.Shorthand.class).isPresent())
                        .map(Component::key)
                        .findFirst()
                        .orElse(null));
    }

    /** Its own keys, and those that it takes in. */
    static Stream<Component> keys(Class<?> record) {
        return Component.allOf(record).stream()
                .filter(each -> each.value() != Place.class)
                .flatMap(each -> each.isInline() ? keys(each.value()) : Stream.of(each));
    }

    private static Stream<Parameter> parameters(Component component) {
        if (component.value() == Place.class) {
            return Stream.empty();
        }
        if (component.isInline()) {
            return section(component).parameters().stream();
        }
        if (component.find(Key.class).isEmpty() && help(component.value()).isEmpty()) {
            throw missing(component, Key.class);
        }
        Type item = item(component);
        String fallback =
                component.find(Key.Default.class).map(Key.Default::value).orElse(null);
        return Stream.of(new Parameter(
                component.key(),
                label(component.declared(), component.key()),
                component.isList()
                        ? new Type.ListOf(
                                item, needed(component, Key.Most.class).value())
                        : item,
                help(component.find(Key.class).isPresent() ? component.declared() : component.value()),
                component.find(Key.Required.class).isPresent()
                        || !(component.isGiven() || component.isList() || fallback != null),
                fallback));
    }

    private static Type item(Component component) {
        Class<?> value = component.value();
        Optional<Object> choice = Stream.of(value.getDeclaredFields())
                .filter(field -> field.getName().equals("CHOICE"))
                .findFirst()
                .map(field -> Binder.call(() -> {
                    field.setAccessible(true);
                    return field.get(null);
                }));
        if (FIXED.containsKey(value) || choice.isPresent()) {
            return FIXED.getOrDefault(value, (Type) choice.orElse(YES_OR_NO));
        } else if (value.isEnum()) {
            return Type.choice(Stream.of(value.getEnumConstants())
                    .map(option -> word((Enum<?>) option))
                    .toArray(String[]::new));
        } else if (!component.variants().isEmpty()) {
            return new Type.Variants(component.variants().entrySet().stream()
                    .map(each -> named(each.getKey(), of(each.getValue())))
                    .toList());
        } else if (value.isRecord()) {
            return new Type.Group(section(component));
        } else if (value == String.class) {
            return component
                    .find(Key.Refers.class)
                    .<Type>map(refers -> new Type.Reference(refers.value()))
                    .or(() -> component.find(Key.Most.class).map(most -> new Type.Text(most.value())))
                    .orElse(new Type.Name());
        }
        return number(component);
    }

    private static Type number(Component component) {
        Type.Amount amount = component
                .find(Key.Sigma.class)
                .map(sigma -> sigma(sigma.value(), sigma.min()))
                .orElseGet(() -> {
                    Key.Range range = needed(component, Key.Range.class);
                    return Type.amount(range.of(), range.min(), range.max());
                });
        if (component.value() == int.class || component.value() == Integer.class) {
            return new Type.Count((int) amount.min(), (int) amount.max());
        }
        return component.value() == Vector3D.class ? new Type.Vector(amount, 3) : amount;
    }

    private static Section section(Component component) {

        Section own = of(component.value());
        // A record that has no help of its own goes by the key that holds it.
        AnnotatedElement described = own.help().isEmpty() ? component.declared() : component.value();
        String label = label(described, own.help().isEmpty() ? component.key() : own.name());
        String name = component.isList() ? label.toLowerCase(Locale.ROOT).replace(' ', '-') : component.key();
        Section plain = new Section(name, label, help(described), own.parameters(), own.shorthand());
        return Stream.of(component.value().getMethods())
                .filter(method -> method.getName().equals("refine"))
                .findFirst()
                .map(method -> (Section) Binder.call(() -> method.invoke(null, plain, component.declared())))
                .orElse(plain);
    }

    private static Section named(String name, Section section) {
        return new Section(name, section.label(), section.help(), section.parameters(), null);
    }

    private static String label(AnnotatedElement element, String word) {
        return Component.find(element, Key.Label.class)
                .map(Key.Label::value)
                .orElse(Character.toUpperCase(word.charAt(0))
                        + word.substring(1).replace('-', ' '));
    }

    private static String help(AnnotatedElement element) {
        return Component.find(element, Key.class).map(Key::value).orElse("");
    }

    private static <A extends Annotation> A needed(Component component, Class<A> kind) {
        return component.find(kind).orElseThrow(() -> missing(component, kind));
    }

    private static IllegalStateException missing(Component component, Class<?> annotation) {
        RecordComponent declared = component.declared();
        return new IllegalStateException(declared.getDeclaringRecord().getName() + "." + declared.getName() + " needs @"
                + annotation.getCanonicalName() + ".");
    }
}
