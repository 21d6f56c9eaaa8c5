package org.sextant.reports.proposal;

import java.util.List;
import java.util.stream.Stream;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.study.Part;

/**
 * A part that a new study will use.
 *
 * @param reference its name in the library, or empty for one that is written in place
 *
 * @param tree its latest revision, with shorthands written out
 */
public record ChosenPart(Part part, String reference, String name, Mapping tree) {

    /** How many suites the API and the command line take at once. */
    public static final int MOST_SUITES = 20;

    public static ChosenPart of(Part part, String reference, String name, String text) {
        return new ChosenPart(part, reference, name, part.section().expand(Yaml.read(new Source(name, text))));
    }

    /** Gives back the suites, or what names them, unless there are none or too many. */
    public static <T> List<T> counted(List<T> suites) {
        if (suites.isEmpty() || suites.size() > MOST_SUITES) {
            throw new InvalidInputException(new Problem(
                    Origin.NONE,
                    Address.ROOT,
                    "Give from 1 to " + MOST_SUITES + " suites, not " + suites.size() + "."));
        }
        return suites;
    }

    /** The same part with changes, which are the study's own. */
    public ChosenPart changed(Mapping changedTree) {
        return new ChosenPart(part, "", name, changedTree);
    }

    /** What is wrong with the form of a part that is being edited, at the addresses that it would have in a study. */
    public Stream<Problem> problems() {
        return reference.isEmpty() ? part.section().validate(tree, Address.of(part.key())).stream() : Stream.empty();
    }

    public ChosenPart expanded() {
        return new ChosenPart(part, reference, name, part.section().expand(tree));
    }

    /** What stands for it in a study. */
    public Node node() {
        return reference.isEmpty() ? tree : Scalar.of(reference);
    }

    /** Its inputs that take one typed value, which a factor can therefore list. */
    public List<Variable> variables() {
        return part.section().inputs(tree, Address.of(part.key())).stream()
                .filter(input -> !input.address().startsWith("mission.trajectory.states."))
                .flatMap(input -> part
                        .section()
                        .typeAt(tree, Address.parse(input.address()).skip(1))
                        .stream()
                        .filter(type -> type instanceof Type.Amount
                                || type instanceof Type.Count
                                || type instanceof Type.Time
                                || type instanceof Type.Choice)
                        .map(type -> new Variable(input, type)))
                .toList();
    }
}
