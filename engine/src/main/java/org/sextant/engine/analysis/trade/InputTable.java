package org.sextant.engine.analysis.trade;

import java.util.ArrayList;
import java.util.List;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Input;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;

/** Lists every input of a study once: those that all cases share, then those that a level or a case sets. */
public final class InputTable {
    private static final int MOST_SETTINGS = 200;

    private InputTable() {}

    public static List<Input> of(Design design) {
        Mapping first = design.tree(0);
        List<Address> varied = design.factorVariables().stream()
                .flatMap(variable -> variable.settings().get(0).assignments().stream())
                .map(assignment -> assignment.target(first))
                .toList();
        Mapping shared = design.levels(0).isEmpty() ? design.tree(List.of()) : first;
        List<Input> inputs = new ArrayList<>(
                ofTree(shared).stream().filter(input -> !isUnder(input, varied)).toList());
        for (int index = 0; index < design.variables().size(); index++) {
            inputs.addAll(ofVariable(design, index));
        }
        return List.copyOf(inputs);
    }

    /** The inputs of one case's tree. */
    public static List<Input> ofTree(Mapping tree) {
        List<Input> inputs = new ArrayList<>();
        for (String part : StudyDefinition.TRADED) {
            Type type = StudyDefinition.section().parameter(part).orElseThrow().type();
            tree.child(part)
                    .ifPresent(node -> inputs.addAll(
                            Section.describing(type, tree).orElseThrow().inputs(node, Address.of(part))));
        }
        return inputs;
    }

    /** Words for the input that an assignment sets, such as "camera › Noise". */
    static String label(Assignment assignment, Mapping tree) {
        Mapping set = assignment.applyTo(tree);
        List<Address> own = List.of(assignment.target(set));
        return ofTree(set).stream()
                .filter(input -> isUnder(input, own))
                .findFirst()
                .map(Uncertain::label)
                .orElse(assignment.address().toString());
    }

    private static List<Input> ofVariable(Design design, int index) {
        DesignVariable variable = design.variables().get(index);
        boolean sweep = !design.axis(variable).values().isEmpty();
        List<Input> inputs = new ArrayList<>();
        int listed = Math.min(variable.settings().size(), sweep ? 1 : MOST_SETTINGS);
        for (DesignVariable.Setting setting : variable.settings().subList(0, listed)) {
            List<DesignVariable.Setting> settings = design.settings(design.fullest(), index, setting);
            Mapping tree = design.tree(settings);
            List<Address> own = setting.assignments().stream()
                    .map(each -> each.target(tree))
                    .toList();
            // What another factor sets within this one's part is listed under that factor.
            List<Address> finer = DesignVariable.assignments(settings)
                    .map(each -> each.target(tree))
                    .filter(address -> !own.contains(address) && own.stream().anyMatch(address::startsWith))
                    .toList();
            String level = variable.isFactor() ? variable.name() + " = " + setting.name() : setting.name();
            String appliesTo = sweep ? "each level of " + variable.name() : level;
            for (Input in : ofTree(tree)) {
                if (isUnder(in, own) && !isUnder(in, finer)) {
                    String value = sweep ? levels(variable) : in.value();
                    inputs.add(new Input(
                            in.address(), in.group(), in.label(), value, in.basis(), in.note(), in.range(), appliesTo));
                }
            }
        }
        return inputs;
    }

    private static String levels(DesignVariable variable) {
        List<String> values = variable.settings().stream()
                .map(setting ->
                        Annotated.of(setting.assignments().get(0).value()).text())
                .toList();
        return values.size() <= 30
                ? String.join(", ", values)
                : values.size() + " values from " + values.get(0) + " to " + values.get(values.size() - 1);
    }

    /** An address within a vector counts as the vector's. */
    private static boolean isUnder(Input input, List<Address> addresses) {
        Address own = Address.parse(input.address());
        return addresses.stream().anyMatch(address -> own.startsWith(address) || address.startsWith(own));
    }
}
