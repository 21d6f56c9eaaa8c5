package org.sextant.engine.analysis.trade;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.Problems;
import org.sextant.engine.model.metric.MetricQuantity;
import org.sextant.engine.model.study.Candidates;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.result.Selection;
import org.sextant.engine.sensor.Equipment;

/** A study's candidate sensors. Each is a factor whose levels are its grades and, if it is optional, none. */
public final class CandidateFactors {
    private CandidateFactors() {}

    /** The tree with a suite to add to, and with a metric for each of mass, power and cost that all sensors state. */
    static Mapping prepare(Mapping tree) {
        StudyDefinition study = StudyDefinition.of(tree);
        if (!study.selection().isStated() || !(tree.child("metrics").orElse(null) instanceof Sequence typed)) {
            return tree;
        }
        Address own = Address.of("suite", "sensors");
        List<Node> sensors =
                new ArrayList<>(tree.at(own).orElse(null) instanceof Sequence list ? list.items() : List.of());
        Candidates selection = study.selection().get();
        selection.candidates().get().forEach(each -> sensors.addAll(grades(each)));
        Sequence metrics = typed;
        for (MetricQuantity.Burden burden : MetricQuantity.Burden.values()) {
            String quantity = burden.word();
            boolean wanted = selection.minimise().get() == burden
                    || sensors.stream()
                            .allMatch(sensor -> sensor.child(quantity).isPresent());
            boolean defined = typed.items().stream()
                    .anyMatch(metric -> metric instanceof Mapping given
                            && (given.text("id").orElse("").equals(quantity)
                                    || given.text("quantity").orElse("").equalsIgnoreCase(quantity)));
            if (wanted && !defined) {
                metrics = metrics.add(
                        Mapping.EMPTY.put("id", quantity).put("of", "suite").put("quantity", quantity));
            }
        }
        return tree.put("metrics", metrics).put("suite", tree.child("suite").orElse(Mapping.EMPTY));
    }

    static List<DesignVariable> variables(StudyDefinition study) {
        if (!study.selection().isStated()) {
            return List.of();
        }
        String because = "A selection makes its own cases from the candidates and any factors.";
        Given.forbid(because, study.cases(), study.sampling());
        Given<List<Candidates.Candidate>> candidates = study.selection().get().candidates();
        if (candidates.get().isEmpty()) {
            throw candidates.fail("List at least one candidate.");
        }
        Set<String> columns = new HashSet<>(DesignVariable.COLUMNS);
        study.factors().get().forEach(factor -> columns.add(factor.name()));
        Set<String> sensors = new HashSet<>(List.of(Selection.NONE));
        return Problems.readAll(candidates.get(), candidate -> {
            if (!columns.add(candidate.name())) {
                throw DesignVariable.columnTaken(candidate.name(), candidate.place());
            }
            return variable(candidate, sensors);
        });
    }

    private static List<Node> grades(Candidates.Candidate candidate) {
        return ((Sequence) candidate.grades().node().orElseThrow()).items();
    }

    private static DesignVariable variable(Candidates.Candidate candidate, Set<String> taken) {
        if (candidate.grades().get().isEmpty()) {
            throw candidate.grades().fail("List at least one sensor.");
        }
        List<DesignVariable.Setting> settings = new ArrayList<>(
                candidate.optional() ? List.of(new DesignVariable.Setting(Selection.NONE, List.of())) : List.of());
        for (int index = 0; index < grades(candidate).size(); index++) {
            Equipment grade = candidate.grades().get().get(index).equipment();
            Place place = grade.place().ofName();
            if (!taken.add(grade.name())) {
                throw place.fail("The name '" + grade.name()
                        + "' is taken. Suites are named by their sensors, so each needs its own.");
            }
            Address address = Address.of("suite", "sensors", grade.name());
            Annotated owner = candidate.grades().owner();
            Assignment added = new Assignment(address, grades(candidate).get(index), owner, place, true);
            settings.add(new DesignVariable.Setting(grade.name(), List.of(added)));
        }
        return new DesignVariable(candidate.name(), List.copyOf(settings));
    }
}
