package org.sextant.engine.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.sextant.engine.analysis.trade.Design;
import org.sextant.engine.analysis.trade.InputTable;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.input.ModelBuilder;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.parameter.Input;

/** A study that has been read and found valid, with everything that it refers to. It is immutable. */
public final class Study {
    public static final int MAX_CASES = StudyDefinition.MAX_CASES;

    private final Mapping document;
    private final Design design;

    Study(Mapping document) {
        this.document = document;
        design = new Design(document);
    }

    /**
     * Reads a study and checks each of its cases, as far as that can be done without flying them.
     *
     * @throws InvalidInputException with every problem found
     */
    public static Study read(Source source, References references) {
        return new Study(StudyReader.read(source, references));
    }

    /**
     * Makes a study that was built in Java, with the checks that a file gets.
     *
     * @throws InvalidInputException with every problem found
     */
    public static Study of(ModelBuilder<StudyDefinition> built) {
        Map<String, Node> keys = new LinkedHashMap<>(Map.of("sextant", Scalar.of("1")));
        keys.putAll(built.tree().entries());
        return read(new Source("", Yaml.write(new Mapping(keys, Origin.NONE))), References.NONE);
    }

    /**
     * Reads back the {@link #frozen} text of a study that was valid. Its form is checked, but not each case again, which
     * for a large sweep takes seconds.
     *
     * @throws InvalidInputException if its form is not this version's
     */
    public static Study thaw(String frozen) {
        return new Study(StudyReader.readForm(new Source("", frozen)));
    }

    /** Reads a file whose references are files beside it. */
    public static Study read(Path file) {
        return read(Source.read(file), References.besides(file));
    }

    /**
     * The references in a study's text, each once.
     *
     * @throws InvalidInputException if the text is not YAML
     */
    public static List<String> references(Source source) {
        Set<String> found = new LinkedHashSet<>();
        Inliner.replace(Yaml.read(source), (reference, address) -> {
            found.add(reference.text());
            return reference;
        });
        return List.copyOf(found);
    }

    /**
     * A study's tree, unchecked, with what the function gives for each reference and its address.
     *
     * @throws InvalidInputException if the text is not YAML
     */
    public static Mapping replacingReferences(Source source, BiFunction<Scalar, Address, Node> replacement) {
        return Inliner.replace(Yaml.read(source), replacement::apply);
    }

    public String title() {
        return design.study().title().get();
    }

    public String question() {
        return design.study().question().or("");
    }

    public String description() {
        return design.study().description().or("");
    }

    public List<StudyCase> cases() {
        return IntStream.range(0, design.size())
                .mapToObj(index -> new StudyCase(index, design.name(index), design.levels(index)))
                .toList();
    }

    /** The study's tree, with its references in place and its shorthands written out. */
    public Mapping document() {
        return document;
    }

    /** The typed model of one case, with its levels in place. */
    public StudyDefinition model(int caseIndex) {
        return design.study(caseIndex);
    }

    /** That tree as YAML. It needs no other file, and gives the same results. */
    public String frozen() {
        return Yaml.write(document);
    }

    /** Every input with its basis, defaults included. */
    public List<Input> inputs() {
        return InputTable.of(design);
    }

    /** The {@code mission}, {@code suite} and {@code budget} of one case, and its {@code allocation} if it has one. */
    public Mapping inputsOf(int caseIndex) {
        Map<String, Node> parts = new LinkedHashMap<>(design.tree(caseIndex).entries());
        parts.keySet().retainAll(StudyDefinition.TRADED);
        return new Mapping(parts, document.origin());
    }
}
