package org.sextant.ui.release;

import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.engine.input.Key;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;

/** Lists the supported Java API that is on the class path, a line for each thing that a caller can rely on. */
final class JavaApi {
    private static final List<String> PACKAGES = Stream.concat(
                    Stream.of("unit document parameter study result run track bundle table sheet".split(" ", -1))
                            .map(name -> "org.sextant.engine." + name),
                    Stream.of("org.sextant.reports.analysis"))
            .toList();

    /** The classes that the manual shows. Those of reports that their signatures name come with them. */
    private static final List<String> REPORTS = List.of(
            "Report",
            "ReportOptions",
            "RunRecord",
            "study.Answer",
            "study.StudyFigures",
            "comparison.Comparison",
            "tradespace.TradeSpace",
            "tradespace.ParetoFront");

    /** What a plug-in, or a study that is built in Java, is written against. */
    private static final List<String> FOR_PLUGINS = Stream.of(
                    "plugin.Plugin",
                    "input.Key",
                    "input.Given",
                    "input.ModelBuilder",
                    "input.Cautions",
                    "input.Place",
                    "input.When",
                    "input.During",
                    "base.geometry.State",
                    "base.geometry.Axes",
                    "dynamics.body.Body",
                    "dynamics.body.BodyStates",
                    "dynamics.force.Environment",
                    "dynamics.force.ForceModel",
                    "dynamics.force.ForcePartials",
                    "dynamics.force.MissionForce",
                    "model.error.ErrorSources",
                    "model.error.ErrorTerm",
                    "sensor.SensorInputs",
                    "sensor.Sensor",
                    "sensor.AbstractSensor",
                    "sensor.ReferenceGeometry",
                    "sensor.Visibility",
                    "sensor.MeasurementModel",
                    "sensor.MeasuredState",
                    "sensor.Partials")
            .map(name -> "org.sextant.engine." + name)
            .toList();

    private static final Pattern OWN_CLASS = Pattern.compile("org\\.sextant\\.[\\w.$]+\\w");
    private static final Pattern KNOWN_PACKAGE = Pattern.compile("org\\.sextant\\.|java\\.(lang|util)\\.(?=[A-Z])");

    private final Set<Class<?>> seen = new HashSet<>();
    private final SortedSet<String> lines = new TreeSet<>();

    private JavaApi() {}

    public static void main(String[] arguments) throws IOException {
        list().forEach(System.out::println);
    }

    static SortedSet<String> list() throws IOException {
        var api = new JavaApi();
        for (String name : PACKAGES) {
            for (Resource file : new PathMatchingResourcePatternResolver()
                    .getResources("classpath*:" + name.replace('.', '/') + "/*.class")) {
                api.describe(load(name + "." + file.getFilename().replace(".class", "")));
            }
        }
        REPORTS.forEach(name -> api.describe(load("org.sextant.reports." + name)));
        FOR_PLUGINS.forEach(name -> api.describe(load(name)));
        api.describeKeys(load("org.sextant.engine.model.study.StudyDefinition"), new HashSet<>());
        return api.lines;
    }

    /** The model's records gain components, so only their names and accessors are promised. */
    private void describeKeys(Class<?> type, Set<Class<?>> visited) {
        if (!type.getName().startsWith("org.sextant.engine.") || isSupported(type) || !visited.add(type)) {
            return;
        }
        for (RecordComponent key : type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
            lines.add(KNOWN_PACKAGE
                    .matcher(type.getName() + " " + key.getName() + "()")
                    .replaceAll(""));
            String named = key.getGenericType().getTypeName()
                    + Stream.of(key.getAnnotations())
                            .flatMap(each -> Stream.of(each.annotationType().getAnnotations()))
                            .map(JavaApi::variants)
                            .collect(Collectors.joining());
            OWN_CLASS.matcher(named).results().forEach(name -> describeKeys(load(name.group()), visited));
        }
        Stream.of(type.isSealed() ? type.getPermittedSubclasses() : new Class<?>[0])
                .forEach(variant -> describeKeys(variant, visited));
    }

    private static String variants(Annotation annotation) {
        return annotation instanceof Key.OneOf open ? Arrays.toString(open.value()) : "";
    }

    private void describe(Class<?> type) {
        if (!isSupported(type) || !isVisible(type) || !seen.add(type)) {
            return;
        }
        String name = type.getName();
        add(name + (type.isInterface() ? " is an interface" : type.isRecord() ? " is a record" : " is a class"));
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
            add(name + " can be extended");
        }
        Stream.concat(
                        Stream.<Class<?>>iterate(type.getSuperclass(), each -> each != null, Class::getSuperclass),
                        ClassUtils.getAllInterfacesForClassAsSet(type).stream())
                .filter(parent -> !List.of(type, Object.class, Record.class).contains(parent) && isVisible(parent))
                .forEach(parent -> add(name + " extends " + parent.getName()));
        for (Constructor<?> each : type.getConstructors()) {
            add(name + " new" + parameters(each));
        }
        for (Field each : type.getFields()) {
            add(name + scope(each) + each.getName() + ": "
                    + each.getGenericType().getTypeName());
        }
        for (Method each : type.getMethods()) {
            if (!each.isSynthetic()
                    && each.getDeclaringClass().getName().startsWith("org.sextant.")
                    && !isObjects(each)) {
                add(name + scope(each) + each.getName() + parameters(each) + ": "
                        + each.getGenericReturnType().getTypeName());
            }
        }
        Stream.of(type.getClasses()).forEach(this::describe);
        if (type.isSealed()) {
            Stream.of(type.getPermittedSubclasses()).forEach(this::describe);
        }
    }

    /** A member that names one of the engine's inner classes is public only for the engine's own use. */
    private void add(String line) {
        List<Class<?>> named = OWN_CLASS
                .matcher(line)
                .results()
                .map(MatchResult::group)
                .<Class<?>>map(JavaApi::load)
                .toList();
        if (named.stream().allMatch(JavaApi::isSupported)) {
            lines.add(KNOWN_PACKAGE.matcher(line).replaceAll(""));
            named.forEach(this::describe);
        }
    }

    private static boolean isSupported(Class<?> type) {
        return PACKAGES.contains(type.getPackageName())
                || FOR_PLUGINS.contains(type.getNestHost().getName())
                || type.getName().startsWith("org.sextant.reports.");
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isObjects(Method method) {
        return ClassUtils.hasMethod(Object.class, method.getName(), method.getParameterTypes());
    }

    private static String scope(Member member) {
        return Modifier.isStatic(member.getModifiers()) ? " static " : " ";
    }

    private static String parameters(Executable member) {
        return Stream.of(member.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", ", "(", member.isVarArgs() ? "...)" : ")"));
    }

    private static Class<?> load(String name) {
        return ClassUtils.resolveClassName(name, JavaApi.class.getClassLoader());
    }
}
