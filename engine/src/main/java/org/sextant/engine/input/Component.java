package org.sextant.engine.input;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sextant.engine.document.Node;
import org.sextant.engine.plugin.Plugins;

/**
 * One component of a record of the model, with what its annotations say.
 *
 * @param value the class of its value or of its list's items, without any {@link Given}
 * @param variants by the word under {@code type}; empty unless that class is an interface of records
 */
record Component(
        RecordComponent declared,
        String key,
        Class<?> value,
        boolean isGiven,
        boolean isList,
        boolean isInline,
        Map<String, Class<?>> variants) {
    private static final ClassValue<List<Component>> OF_RECORDS = new ClassValue<>() {
        @Override
        protected List<Component> computeValue(Class<?> type) {
            return Stream.of(type.getRecordComponents())
                    .map(Component::describe)
                    .toList();
        }
    };

    static List<Component> allOf(Class<?> record) {
        return OF_RECORDS.get(record);
    }

    /** The word for a record under {@code type}. A sensor's nested {@code Inputs} go by the sensor's name. */
    static String word(Class<?> record) {
        Class<?> named = record.getSimpleName().equals("Inputs")
                ? Objects.requireNonNullElse(record.getEnclosingClass(), record)
                : record;
        return find(record, Key.Word.class).map(Key.Word::value).orElse(kebab(named.getSimpleName()));
    }

    /** On the element itself, or on one of its annotations. */
    static <A extends Annotation> Optional<A> find(AnnotatedElement element, Class<A> kind) {
        return Stream.concat(
                        Stream.of(element), Stream.of(element.getAnnotations()).map(Annotation::annotationType))
                .map(each -> each.getAnnotation(kind))
                .filter(Objects::nonNull)
                .findFirst();
    }

    Object of(Object record) {
        return Binder.call(() -> declared.getAccessor().invoke(record));
    }

    <A extends Annotation> Optional<A> find(Class<A> kind) {
        return find(declared, kind);
    }

    private static Component describe(RecordComponent declared) {
        declared.getAccessor().setAccessible(true);
        boolean given = declared.getType() == Given.class;
        var held = given
                ? ((ParameterizedType) declared.getGenericType()).getActualTypeArguments()[0]
                : declared.getGenericType();
        Class<?> value = (Class<?>) (held instanceof ParameterizedType list ? list.getActualTypeArguments()[0] : held);
        Map<String, Class<?>> variants = new LinkedHashMap<>();
        Key.OneOf open = find(declared, Key.OneOf.class).orElse(null);
        (open == null ? permitted(value) : Stream.<Class<?>>of(open.value()))
                .forEach(type -> variants.put(word(type), type));
        for (Plugins.Installed plugin : open == null ? List.<Plugins.Installed>of() : Plugins.installed()) {
            plugin.types().stream()
                    .filter(value::isAssignableFrom)
                    .forEach(type -> variants.put(plugin.name() + "/" + word(type), type));
        }
        String key = find(declared, Key.Word.class).map(Key.Word::value).orElse(kebab(declared.getName()));
        boolean described =
                find(declared, Key.class).or(() -> find(value, Key.class)).isPresent();
        boolean inline = value.isRecord() && value != Place.class && !described;
        return new Component(declared, key, value, given, held instanceof ParameterizedType, inline, variants);
    }

    private static Stream<Class<?>> permitted(Class<?> type) {
        return type.isSealed() && type.isInterface() && type != Node.class
                ? Stream.of(type.getPermittedSubclasses())
                        .flatMap(each -> each.isRecord() ? Stream.of(each) : permitted(each))
                : Stream.empty();
    }

    private static String kebab(String name) {
        return name.replaceAll("(?<=.)([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }
}
