package org.sextant.reports.proposal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.study.Study;
import org.sextant.engine.study.Vocabulary;
import org.sextant.reports.figure.Words;

/** Turns the sensors of some library suites into the candidates of a selection. */
public final class SelectionCandidates {
    private static final int MOST_NAMED = 6;

    private SelectionCandidates() {}

    /**
     * A study's {@code selection} key, as YAML to put in place of its suite.
     *
     * @param minimise mass, power or cost
     * @param failingAt a time at which to fail each sensor in turn, or empty
     * @throws InvalidInputException if the suites do not make a selection that a study would take
     */
    public static String yaml(List<ChosenPart> suites, String minimise, String failingAt) {
        Mapping selection = selection(ChosenPart.counted(suites), minimise, failingAt);
        if (Trees.items(selection, "candidates").isEmpty()) {
            throw refusal("These suites have no sensors, so there is nothing to select from.");
        }
        List<Problem> problems = Section.describing(
                        Vocabulary.study().parameter("selection").orElseThrow().type(), selection)
                .orElseThrow()
                .validate(selection, Address.of("selection"));
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        List<String> lacking = lacking(suites, Trees.text(selection, "minimise"));
        if (!lacking.isEmpty()) {
            throw refusal("No " + minimise + " is stated for " + Words.list(lacking, MOST_NAMED)
                    + ". Give every sensor one, or minimise something else.");
        }
        if (combinations(suites) > Study.MAX_CASES) {
            throw refusal(String.format(
                    Locale.ROOT,
                    "These sensors make %,d suites, and a study can have %,d cases. Leave some sensors out.",
                    combinations(suites),
                    Study.MAX_CASES));
        }
        return Yaml.write(Mapping.EMPTY.put("selection", selection));
    }

    static Mapping selection(List<ChosenPart> suites, String minimise, String failingAt) {
        Mapping selection = Mapping.EMPTY.put("minimise", minimise);
        return (failingAt.isEmpty() ? selection : selection.put("each-failing-at", failingAt))
                .put("candidates", Sequence.of(of(suites)));
    }

    /** How many suites the candidates make. */
    static long combinations(List<ChosenPart> suites) {
        return of(suites).stream()
                .mapToLong(each -> Trees.items(each, "grades").size()
                        + (Trees.text(each, "optional").equals("yes") ? 1 : 0))
                .reduce(1, Math::multiplyExact);
    }

    /** The sensors that state no mass, power or cost, each in {@link #words}. */
    public static List<String> lacking(List<ChosenPart> suites, String key) {
        return suites.stream()
                .flatMap(suite -> Trees.items(suite.tree(), "sensors").stream()
                        .filter(sensor -> sensor.child(key).isEmpty())
                        .map(sensor -> words(suite, sensor)))
                .toList();
    }

    /** Such as "“camera” in Star-horizon". */
    public static String words(ChosenPart suite, Node sensor) {
        return "“" + Trees.text(sensor, "name") + "” in " + suite.name();
    }

    /** Sensors of one name are grades of one candidate. One with no schedule drives the filter, so it is never left out. */
    static List<Mapping> of(List<ChosenPart> suites) {
        Map<String, Map<String, Mapping>> byName = new LinkedHashMap<>();
        Set<String> suiteNames = new HashSet<>();
        for (ChosenPart suite : suites) {
            // Two suites may have one title.
            String suiteName = StudyDraft.unused(suite.name(), suiteNames);
            suiteNames.add(suiteName);
            if (suite.tree().child("sensors").orElse(null) instanceof Sequence sensors) {
                sensors.items().stream()
                        .map(Mapping.class::cast)
                        .forEach(sensor -> byName.computeIfAbsent(
                                        sensor.text("name").orElseThrow(), name -> new LinkedHashMap<>())
                                .put(suiteName, sensor));
            }
        }
        Set<String> taken = new HashSet<>(byName.keySet());
        List<Mapping> candidates = new ArrayList<>();
        byName.forEach((name, bySuite) -> {
            Map<Object, Mapping> grades = new LinkedHashMap<>();
            boolean alike =
                    bySuite.values().stream().map(Mapping::content).distinct().count() == 1;
            bySuite.forEach((suite, sensor) -> grades.computeIfAbsent(
                    sensor.content(), content -> alike ? sensor : sensor.put("name", gradeName(name, suite, taken))));
            boolean measures =
                    grades.values().stream().anyMatch(sensor -> sensor.has("interval") || sensor.has("sightings"));
            candidates.add(Mapping.EMPTY
                    .put("name", name)
                    .put("optional", measures ? "yes" : "no")
                    .put("grades", Sequence.of(List.copyOf(grades.values()))));
        });
        return candidates;
    }

    private static InvalidInputException refusal(String message) {
        return new InvalidInputException(new Problem(Origin.NONE, Address.ROOT, message));
    }

    private static String gradeName(String sensor, String suite, Set<String> taken) {
        String wanted = (sensor + " of " + suite).replace('.', ' ');
        String name = StudyDraft.unused(
                wanted.substring(0, Math.min(55, wanted.length())).strip(), taken);
        taken.add(name);
        return name;
    }
}
