package org.sextant.ui.newstudy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Sequence;

/** Turns the sensors of some library suites into the candidates of a selection. */
final class SelectionCandidates {
    private SelectionCandidates() {}

    /** Sensors of one name are grades of one candidate. One with no schedule drives the filter, so it is never left out. */
    static List<Mapping> of(List<ChosenPart> suites) {
        Map<String, Map<String, Mapping>> byName = new LinkedHashMap<>();
        for (ChosenPart suite : suites) {
            if (suite.tree().child("sensors").orElse(null) instanceof Sequence sensors) {
                sensors.items().stream()
                        .map(Mapping.class::cast)
                        .forEach(sensor -> byName.computeIfAbsent(
                                        sensor.text("name").orElseThrow(), name -> new LinkedHashMap<>())
                                .put(suite.name(), sensor));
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

    private static String gradeName(String sensor, String suite, Set<String> taken) {
        String wanted = (sensor + " of " + suite).replace('.', ' ');
        String name = StudyDraft.unused(
                wanted.substring(0, Math.min(55, wanted.length())).strip(), taken);
        taken.add(name);
        return name;
    }
}
