package org.sextant.engine.analysis.trade;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.Problems;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.parameter.Annotated;

/** A factor or, with no name, the explicit list of cases: some settings, of which each case takes one. */
public record DesignVariable(String name, List<Setting> settings) {
    private static final int LONGEST_NAME = 120;
    static final List<String> COLUMNS = List.of("case", "metric", "value", "unit", "level");

    /** One level of a factor, or one listed case. */
    public record Setting(String name, List<Assignment> assignments) {
        /** The same inputs with another value. */
        Setting withValue(String value) {
            Stream<Assignment> changed = assignments.stream().map(each -> each.withValue(value));
            return new Setting(value, changed.toList());
        }
    }

    /** What some settings set, in their order. */
    public static Stream<Assignment> assignments(List<Setting> settings) {
        return settings.stream().flatMap(setting -> setting.assignments().stream());
    }

    /** False for the list of cases. */
    boolean isFactor() {
        return !name.isEmpty();
    }

    static InvalidInputException columnTaken(String name, Place owner) {
        return owner.ofName().fail("Results already have a column '" + name + "'. Choose another name.");
    }

    static DesignVariable ofFactor(StudyDefinition.Factor factor) {
        if (COLUMNS.contains(factor.name())) {
            throw columnTaken(factor.name(), factor.place());
        }
        Given<List<String>> sets = factor.sets();
        if (factor.between().isStated()) {
            Given.forbid("A factor has a list of levels or a range, not both.", factor.levels());
            DesignVariable ends = ofEnds(sets.get(), sets.place(), factor.between());
            return new DesignVariable(factor.name(), ends.settings());
        }
        Given.forbid("This goes with a range, under 'between'.", factor.steps(), factor.spacing());
        Node levels = factor.levels().or(Sequence.EMPTY);
        List<Map.Entry<String, Node>> named = new ArrayList<>();
        if (levels instanceof Mapping mapping) {
            named.addAll(mapping.entries().entrySet());
        } else if (levels instanceof Sequence list) {
            list.items().forEach(item -> named.add(Map.entry(nameOf(item), item)));
        }
        if (named.isEmpty() || sets.get().isEmpty()) {
            throw (named.isEmpty() ? factor.levels() : sets)
                    .fail("A factor needs an address to set, and a list of levels such as [100 km, 500 km].");
        }
        List<Setting> settings = named.stream()
                .map(level -> setting(level.getKey(), level.getValue(), sets.get(), sets.owner(), sets.place()))
                .toList();
        return distinct(factor.levels().place(), new DesignVariable(factor.name(), settings));
    }

    /** The two ends of a range, as levels of the addresses that were typed at that place. */
    static DesignVariable ofEnds(List<String> addresses, Place place, Given<List<String>> ends) {
        if (ends.get().size() != 2 || addresses.isEmpty()) {
            throw (addresses.isEmpty() ? place : ends.place())
                    .fail("A range needs an address to set, and two ends such as [15 min, 4 h].");
        }
        Origin origin = ends.place().origin();
        Function<String, Setting> level = end -> setting(end, new Scalar(end, origin), addresses, ends.owner(), place);
        return new DesignVariable(
                addresses.get(0), ends.get().stream().map(level).toList());
    }

    static DesignVariable ofCases(Given<List<StudyDefinition.ListedCase>> cases) {
        return distinct(cases.place(), new DesignVariable("", Problems.readAll(cases.get(), DesignVariable::ofCase)));
    }

    private static Setting ofCase(StudyDefinition.ListedCase listed) {
        if (!(listed.set().or(Mapping.EMPTY) instanceof Mapping set)) {
            throw listed.set().fail("Expected addresses with values, such as {mission.trajectory.altitude: 100 km}.");
        }
        List<Assignment> assignments = new ArrayList<>();
        set.entries().forEach((address, value) -> {
            Place place = new Place(value.origin(), listed.set().address());
            assignments.add(
                    new Assignment(Address.parse(address), value, listed.set().owner(), place));
        });
        return new Setting(listed.name(), List.copyOf(assignments));
    }

    private static Setting setting(String name, Node value, List<String> addresses, Annotated owner, Place place) {
        Function<String, Assignment> set = address -> new Assignment(Address.parse(address), value, owner, place);
        return new Setting(name, addresses.stream().map(set).toList());
    }

    private static String nameOf(Node level) {
        if (level instanceof Mapping mapping && !mapping.has("value")) {
            return mapping.text("title").or(() -> mapping.text("name")).orElse("");
        }
        return Annotated.of(level).text();
    }

    private static DesignVariable distinct(Place place, DesignVariable variable) {
        Set<String> names = new HashSet<>();
        for (Setting setting : variable.settings) {
            if (setting.name().isEmpty()
                    || setting.name().equals("*")
                    || setting.name().length() > LONGEST_NAME) {
                throw place.fail("Each needs a name of 1 to " + LONGEST_NAME
                        + " characters, other than '*'. Write levels as 'name: value'.");
            }
            if (!names.add(setting.name())) {
                throw place.fail("'" + setting.name() + "' is listed twice.");
            }
        }
        return variable;
    }
}
