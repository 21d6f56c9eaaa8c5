package org.sextant.engine.input;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.RecordComponent;
import java.util.Comparator;
import java.util.HashMap;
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
    private static final Map<Class<?>, Type> FIXED = Map.ofEntries(
            Map.entry(boolean.class, YES_OR_NO),
            Map.entry(When.class, new Type.Time()),
            Map.entry(During.class, new Type.Span()),
            Map.entry(Epoch.class, new Type.Epoch()),
            Map.entry(Node.class, new Type.Open()));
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
        double most = switch (dimension) {
            case LENGTH -> 1e8;
            case SPEED, PIXELS -> 1e4;
            case ACCELERATION -> 10;
            case ANGLE, RATIO -> 1;
            default -> 1e6;
        };
        return new Type.Amount(dimension, least, most, true);
    }

    /** The word for a constant of an enum. */
    public static String word(Enum<?> option) {
        return option.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Section describe(Class<?> record) {
        Map<String, Integer> order = new HashMap<>();
        String shorthand = null;
        for (Component each : keys(record).toList()) {
            each.find(Key.Last.class).ifPresent(last -> order.put(each.key(), last.value()));
            shorthand = each.find(Key.Shorthand.class).isPresent() ? each.key() : shorthand;
        }
        List<Parameter> parameters = Component.allOf(record).stream()
                .flatMap(Description::parameters)
                .sorted(Comparator.comparingInt(each -> order.getOrDefault(each.key(), 0)))
                .toList();
        String word = Component.word(record);
        return new Section(word, label(record, word), help(record), parameters, shorthand);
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
        AnnotatedElement helped = component.find(Key.class).isPresent() ? component.declared() : component.value();
        if (help(helped).isEmpty()) {
            throw missing(component, Key.class);
        }
        Type type = item(component);
        if (component.isList()) {
            type = new Type.ListOf(type, needed(component, Key.Most.class).value());
        }
        Optional<String> fallback = component.find(Key.Default.class).map(Key.Default::value);
        boolean optional = component.isGiven() || component.isList() || fallback.isPresent();
        boolean required = !optional || component.find(Key.Required.class).isPresent();
        String label = label(component.declared(), component.key());
        return Stream.of(new Parameter(component.key(), label, type, help(helped), required, fallback.orElse(null)));
    }

    private static Type item(Component component) {
        Class<?> value = component.value();
        if (FIXED.containsKey(value)) {
            return FIXED.get(value);
        } else if (Stream.of(value.getFields())
                .anyMatch(field -> field.getName().equals("CHOICE") && field.getDeclaringClass() == value)) {
            return (Type) Binder.call(() -> value.getField("CHOICE").get(null));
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
