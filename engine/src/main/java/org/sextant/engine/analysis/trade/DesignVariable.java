package org.sextant.engine.analysis.trade;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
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
            return new Setting(
                    value,
                    assignments.stream()
                            .map(each -> new Assignment(
                                    each.address(),
                                    new Scalar(value, each.value().origin()),
                                    each.owner(),
                                    each.place()))
                            .toList());
        }
    }

    static DesignVariable ofFactor(StudyDefinition.Factor factor) {
        if (COLUMNS.contains(factor.name())) {
            throw factor.place()
                    .ofName()
                    .fail("Results already have a column '" + factor.name() + "'. Choose another name.");
        }
        Given<List<String>> sets = factor.sets();
        if (factor.between().isStated()) {
            Given.forbid("A factor has a list of levels or a range, not both.", factor.levels());
            return new DesignVariable(
                    factor.name(),
                    ofEnds(sets.get(), sets.place(), factor.between()).settings());
        }
        Given.forbid("This goes with a range, under 'between'.", factor.steps(), factor.spacing());
        Node levels = factor.levels().or(Sequence.EMPTY);
        List<Map.Entry<String, Node>> named = levels instanceof Mapping mapping
                ? List.copyOf(mapping.entries().entrySet())
                : levels instanceof Sequence list
                        ? list.items().stream()
                                .map(item -> Map.entry(nameOf(item), item))
                                .toList()
                        : List.of();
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
        return new DesignVariable(
                addresses.get(0),
                ends.get().stream()
                        .map(end ->
                                setting(end, new Scalar(end, ends.place().origin()), addresses, ends.owner(), place))
                        .toList());
    }

    static DesignVariable ofCases(Given<List<StudyDefinition.ListedCase>> cases) {
        return distinct(cases.place(), new DesignVariable("", Problems.readAll(cases.get(), DesignVariable::ofCase)));
    }

    private static Setting ofCase(StudyDefinition.ListedCase listed) {
        if (!(listed.set().or(Mapping.EMPTY) instanceof Mapping set)) {
            throw listed.set().fail("Expected addresses with values, such as {mission.trajectory.altitude: 100 km}.");
        }
        List<Assignment> assignments = new ArrayList<>();
        set.entries()
                .forEach((address, value) -> assignments.add(new Assignment(
                        Address.parse(address),
                        value,
                        listed.set().owner(),
                        new Place(value.origin(), listed.set().address()))));
        return new Setting(listed.name(), List.copyOf(assignments));
    }

    private static Setting setting(String name, Node value, List<String> addresses, Annotated owner, Place place) {
        return new Setting(
                name,
                addresses.stream()
                        .map(address -> new Assignment(Address.parse(address), value, owner, place))
                        .toList());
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
