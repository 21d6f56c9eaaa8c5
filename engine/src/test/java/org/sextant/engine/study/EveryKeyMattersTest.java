package org.sextant.engine.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sextant.engine.Fixtures;
import org.sextant.engine.Sensors;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Caution;
import org.sextant.engine.result.Finding;
import org.sextant.engine.result.MonteCarlo;
import org.sextant.engine.result.PublishedFigure;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.run.Progress;
import org.sextant.engine.run.StudyRunner;
import org.sextant.engine.unit.Quantity;

/**
 * Changes each key of the vocabulary in turn, in each place where it can stand, and finds that a result changes. The studies
 * in {@code every-key} are those on which the keys should matter, so a new key needs a place in one of them.
 */
class EveryKeyMattersTest {
    private static final Path FOLDER = Path.of("src", "test", "resources", "every-key");

    /** These name or describe something, or pick it out, and are no input to a result. */
    private static final Set<String> LABELS =
            Set.of("sextant", "title", "question", "description", "name", "id", "source");

    /** What the keys of an error need beside them in order to be accepted. */
    private static final Map<String, String> COMPANIONS = Map.of(
            "time-constant", "{process: gauss-markov, time-constant: 5 min}",
            "correlation-distance", "{process: ground-distance, correlation-distance: 50 km}",
            "growth", "{process: random-walk}",
            "redrawn-on", "{process: constant}",
            "redrawn-at", "{process: constant}",
            "process", "{process: constant}");

    private static final List<String> TIMES =
            List.of("start + 25 s", "start + 7 min", "end - 4 min", "start + 2 h", "end - 1 h");

    /** Drawings, and what only echoes an input. */
    @JsonIgnoreProperties({"history", "flight", "inputs", "seed", "samples"})
    private interface Unread {}

    private static final ObjectMapper JSON = new ObjectMapper()
            .addMixIn(StudyResults.class, Unread.class)
            .addMixIn(CaseResult.class, Unread.class)
            .addMixIn(MonteCarlo.class, Unread.class);

    /** One reader serves every error, so unless this is set each error has its sigma and one other key changed. */
    private static final boolean OF_EVERY_ERROR = Boolean.getBoolean("sextant.everyKey");

    private static final Map<String, List<Site>> SITES = new HashMap<>();
    private static final Map<Object, Optional<Outcome>> OUTCOMES = new ConcurrentHashMap<>();

    /** Where a section stands in a study. */
    private record Site(Mapping study, Address address) {}

    /** Every number that a run gives, but for drawings, and its words about the whole trade. */
    private record Outcome(List<Double> numbers, String words, List<String> cautioned) {
        boolean differsFrom(Outcome other) {
            return !words.equals(other.words)
                    || numbers.size() != other.numbers.size()
                    || IntStream.range(0, numbers.size())
                            .anyMatch(index -> Math.abs(numbers.get(index) - other.numbers.get(index))
                                    > 1e-10 + 1e-7 * Math.abs(numbers.get(index)));
        }
    }

    @TestFactory
    Stream<DynamicTest> eachKeyChangesAResult() throws IOException {
        studies().forEach(study -> find(Vocabulary.study(), "", study, Address.ROOT));
        Map<String, Section> sections = new LinkedHashMap<>();
        list(Vocabulary.study(), "", sections);
        int turn = 0;
        for (Map.Entry<String, Section> entry : sections.entrySet()) {
            Section error = entry.getValue();
            if (!OF_EVERY_ERROR && error.name().equals("error")) {
                List<Parameter> keys = error.parameters();
                entry.setValue(Section.of(error.name(), "", "", keys.get(0), keys.get(1 + turn++ % (keys.size() - 1))));
            }
        }
        return sections.entrySet().stream()
                .map(section -> DynamicTest.dynamicTest(
                        section.getKey().isEmpty() ? "study" : section.getKey(),
                        () -> assertThat(section.getValue().parameters())
                                .filteredOn(key -> isValue(key.type()) && !LABELS.contains(key.key()))
                                .filteredOn(key -> !matters(
                                        SITES.getOrDefault(section.getKey(), List.of()), section.getValue(), key))
                                .extracting(Parameter::key)
                                .as("keys that change nothing")
                                .isEmpty()));
    }

    /** The files, and each sensor of the catalogue on the mission that suits it. */
    private static List<Mapping> studies() throws IOException {
        List<Mapping> studies = new ArrayList<>();
        for (Mapping entry : Sensors.oneOfEachType()) {
            Source mission =
                    Source.read(FOLDER.resolve(Sensors.isForALanding(entry) ? "landing.yaml" : "rendezvous.yaml"));
            Sequence sensors = Sequence.of(Sensors.inASuite(Sensors.withEveryError(entry)).items().stream()
                    .map(sensor -> ((Mapping) sensor)
                            .put("mass", "1 kg")
                            .put("power", "1 W")
                            .put("cost", "1"))
                    .toList());
            Mapping study =
                    Fixtures.read(Fixtures.withSensors(mission.text(), sensors)).document();
            Sequence metrics = (Sequence) study.child("metrics").orElseThrow();
            for (String burden : List.of("mass", "power", "cost")) {
                metrics = metrics.add(
                        Mapping.EMPTY.put("id", burden).put("of", "suite").put("quantity", burden));
            }
            studies.add(study.put("metrics", metrics));
        }
        try (Stream<Path> files = Files.list(FOLDER)) {
            // The quick ones go first: those with no trade and no analysis.
            files.sorted()
                    .map(file -> Study.read(file).document())
                    .sorted(Comparator.comparingInt(study -> study.entries().size()))
                    .forEach(studies::add);
        }
        return studies;
    }

    private static boolean isValue(Type type) {
        return type.isValue()
                || type instanceof Type.Open
                || (type instanceof Type.ListOf list && list.item().isValue());
    }

    private static Type held(Type type) {
        return type instanceof Type.ListOf list ? list.item() : type;
    }

    private static String nameOf(String parent, Parameter key, Section section) {
        return parent
                + (parent.isEmpty() ? "" : ".")
                + key.key()
                + (held(key.type()) instanceof Type.Variants ? ":" + section.name() : "");
    }

    private static void list(Section section, String name, Map<String, Section> all) {
        all.put(name, section);
        for (Parameter key : section.parameters()) {
            // A candidate's grades are the suite's sensors.
            if (held(key.type()) instanceof Type.Variants variants && !key.key().equals("grades")) {
                variants.sections().forEach(variant -> list(variant, nameOf(name, key, variant), all));
            } else if (held(key.type()) instanceof Type.Group group) {
                list(group.section(), nameOf(name, key, group.section()), all);
            }
        }
    }

    private static void find(Section section, String name, Mapping study, Address address) {
        SITES.computeIfAbsent(name, first -> new ArrayList<>()).add(new Site(study, address));
        for (Parameter key : section.parameters()) {
            Address inner = address.then(key.key());
            Node node = study.at(inner).orElse(null);
            List<Address> items = node instanceof Sequence list
                    ? IntStream.range(0, list.items().size())
                            .mapToObj(index -> inner.then(list.segment(index)))
                            .toList()
                    : node == null ? List.of() : List.of(inner);
            items.forEach(item -> Section.describing(
                            held(key.type()), study.at(item).orElseThrow())
                    .ifPresent(found -> find(found, nameOf(name, key, found), study, item)));
        }
    }

    /** A choice whose every other option is refused, such as a target's centre, is not dropped either. */
    private static boolean matters(List<Site> sites, Section section, Parameter key) {
        return sites.stream()
                        .sorted(Comparator.comparing(site ->
                                site.study().at(site.address().then(key.key())).isEmpty()))
                        .anyMatch(site -> matters(site, section, key))
                || ((key.type() instanceof Type.Choice || key.type().equals(new Type.Reference("parameter")))
                        && sites.stream().anyMatch(EveryKeyMattersTest::isInUse)
                        && sites.stream()
                                .filter(EveryKeyMattersTest::isInUse)
                                .allMatch(site -> changed(prepared(site, section, key.key()), site, key)
                                        .findAny()
                                        .isEmpty()));
    }

    /** Whether its study runs, and does not caution that the whole section is unused. */
    private static boolean isInUse(Site site) {
        return outcome(site.study(), "")
                .filter(outcome -> !outcome.cautioned().contains(site.address().toString()))
                .isPresent();
    }

    private static Stream<Outcome> changed(Mapping study, Site site, Parameter key) {
        return alternatives(study, site.address(), key).stream()
                .flatMap(value ->
                        outcome((Mapping) study.with(site.address().then(key.key()), value), key.key()).stream());
    }

    private static boolean matters(Site site, Section section, Parameter key) {
        Mapping study = prepared(site, section, key.key());
        Address address = site.address().then(key.key());
        Optional<Outcome> before = outcome(study, key.key());
        return before.isPresent()
                && changed(study, site, key)
                        .anyMatch(after -> after.differsFrom(before.get())
                                || (after.cautioned().contains(address.toString())
                                        && !before.get().cautioned().contains(address.toString())
                                        && isOnlyCautioned(address)));
    }

    /** A descent has no burn, pass or landmark to redraw an inertial error on, so there a caution is the effect. */
    private static boolean isOnlyCautioned(Address address) {
        return address.last().equals("redrawn-on");
    }

    private static Mapping prepared(Site site, Section section, String key) {
        if (!List.of("error", "acceleration", "force-error").contains(section.name()) || !COMPANIONS.containsKey(key)) {
            return site.study();
        }
        Mapping error = (Mapping) site.study().at(site.address()).orElseThrow();
        for (String other : COMPANIONS.keySet()) {
            error = error.remove(other);
        }
        for (Map.Entry<String, Node> companion :
                Sensors.read(COMPANIONS.get(key)).entries().entrySet()) {
            error = error.put(companion.getKey(), companion.getValue());
        }
        error = key.equals("growth") ? error.put("growth", error.child("sigma").orElseThrow()) : error;
        return (Mapping) site.study().with(site.address(), error);
    }

    private static List<Node> alternatives(Mapping study, Address holder, Parameter key) {
        Optional<Node> typed = study.at(holder.then(key.key()))
                .map(node -> node instanceof Mapping mapping && mapping.has("value")
                        ? Annotated.of(node).value()
                        : node);
        if (key.type() instanceof Type.Vector vector) {
            return typed.stream()
                    .flatMap(list -> Stream.of("1", "2", "3")
                            .flatMap(axis ->
                                    texts(
                                                    vector.element(),
                                                    list.child(axis)
                                                            .map(Node::content)
                                                            .map(Object::toString),
                                                    study)
                                            .stream()
                                            .limit(2)
                                            .map(text -> list.with(Address.of(axis), Scalar.of(text)))))
                    .toList();
        }
        if (key.type() instanceof Type.Open || key.type() instanceof Type.ListOf) {
            Stream<Node> fewer = typed.stream()
                    .map(all -> all instanceof Mapping mapping
                            ? mapping.remove(
                                    mapping.entries().keySet().iterator().next())
                            : all.without(Address.of("1")));
            Optional<Node> last = typed.filter(Sequence.class::isInstance).flatMap(list -> list.child("2"));
            Stream<Node> other = texts(held(key.type()), last.map(Node::content).map(Object::toString), study).stream()
                    .map(text -> last.isPresent()
                            ? typed.get().with(Address.of("2"), Scalar.of(text))
                            : Sequence.EMPTY.add(Scalar.of(text)));
            return Stream.concat(fewer, other).toList();
        }
        Optional<String> now =
                typed.map(node -> node.content().toString()).or(() -> Optional.ofNullable(key.fallback()));
        return texts(key.type(), now, study).stream()
                .filter(text -> !now.equals(Optional.of(text)))
                .<Node>map(Scalar::of)
                .toList();
    }

    /** Other values of a type, the likeliest to matter first. */
    private static List<String> texts(Type type, Optional<String> now, Mapping study) {
        if (type instanceof Type.Amount amount) {
            double known = now.map(
                            text -> Quantity.parse(text, amount.dimension()).si())
                    .orElse(0.0);
            DoubleStream near = known == 0
                    ? DoubleStream.empty()
                    : DoubleStream.of(1.001, 0.5, 20, 0.02).map(factor -> factor * known);
            return DoubleStream.concat(
                            near,
                            DoubleStream.of(0.3, 0.9, 1e-2, 1e-4, 1e-6, 1e-8)
                                    .map(share -> amount.min() + share * (amount.max() - amount.min())))
                    .mapToObj(value ->
                            value + " " + amount.dimension().units().get(0).symbol())
                    .toList();
        }
        if (type instanceof Type.Count) {
            return List.of("" + (Integer.parseInt(now.orElse("2")) + 1));
        }
        if (type instanceof Type.Choice choice) {
            return choice.options().stream()
                    .sorted(Comparator.comparing(
                            option -> !List.of("ignored", "burn").contains(option)))
                    .toList();
        }
        if (type instanceof Type.Reference reference) {
            return references(reference.to(), now, study);
        }
        if (type instanceof Type.Span) {
            return TIMES.stream().map(time -> time + " to end").toList();
        }
        return type instanceof Type.Epoch
                ? List.of("2027-03-25T01:00:00 UTC")
                : type instanceof Type.Time ? TIMES : List.of();
    }

    private static List<String> references(String to, Optional<String> now, Mapping study) {
        Function<String, List<String>> names =
                address -> study.at(Address.parse(address)).orElse(null) instanceof Sequence list
                        ? IntStream.range(0, list.items().size())
                                .mapToObj(list::segment)
                                .toList()
                        : List.of();
        return switch (to) {
            case "burn" -> names.apply("mission.burns");
            case "engine" -> names.apply("budget.engines");
            case "force" -> names.apply("mission.forces");
            case "metric" -> names.apply("metrics");
            case "factor" -> names.apply("factors");
            case "case" ->
                Fixtures.read(Yaml.write(study)).cases().stream()
                        .map(StudyCase::name)
                        .toList();
            case "unit" -> List.of("ft");
            case "address" -> List.of("suite.sensors.camera.camera-bias");
            default -> now.stream().map(text -> "1" + text).toList();
        };
    }

    /** Nothing if the study is refused, or a case fails. */
    private static Optional<Outcome> outcome(Mapping study, String key) {
        boolean drawn = key.equals("step");
        return OUTCOMES.computeIfAbsent(List.of(study.content(), drawn), unknown -> {
            try {
                if (!Vocabulary.study().validate(study, Address.ROOT).isEmpty()) {
                    return Optional.empty();
                }
                StudyResults results =
                        new StudyRunner(new Study(Vocabulary.study().expand(study))).run(Progress.NONE);

                List<Double> numbers = new ArrayList<>();
                collect(JSON.valueToTree(results), numbers);
                if (drawn) {
                    numbers.addAll(results.cases().get(0).history().hours());
                }
                String words = results.published().stream()
                                .map(PublishedFigure::calibrated)
                                .toList() + " "
                        + results.findings().stream().map(Finding::context).toList();
                return Optional.of(new Outcome(
                                numbers,
                                words,
                                results.cautions().stream().map(Caution::path).toList()))
                        .filter(unused -> results.cases().stream().allMatch(CaseResult::succeeded));
            } catch (InvalidInputException e) {
                return Optional.empty();
            }
        });
    }

    private static void collect(JsonNode node, List<Double> numbers) {
        if (node.isNumber()) {
            numbers.add(node.asDouble());
        }
        node.forEach(item -> collect(item, numbers));
    }
}
