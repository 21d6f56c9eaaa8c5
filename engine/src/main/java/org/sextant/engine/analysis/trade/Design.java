package org.sextant.engine.analysis.trade;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.analysis.trade.DesignVariable.Setting;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.Problems;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.parameter.Spelling;
import org.sextant.engine.result.Factor;
import org.sextant.engine.unit.Digits;

/** The cases of a study: its tree, and the settings that each case applies to it. The last factor varies fastest. */
public final class Design {
    private final Mapping tree;
    private final StudyDefinition study;
    private final List<DesignVariable> variables;
    /** The first variables are the candidate sensors. */
    private final int candidates;
    /** Each case's position in each variable; null where every combination is a case. */
    private final @Nullable List<List<Integer>> sample;

    private final boolean listed;
    private final int size;

    /** The tree is expanded, with its references in place, and the keys that make its cases have a valid form. */
    public Design(Mapping document) {
        tree = CandidateFactors.prepare(document);
        study = StudyDefinition.of(tree);
        List<StudyDefinition.Factor> factors = study.factors().get();
        listed = !study.cases().get().isEmpty();
        if (listed && !factors.isEmpty()) {
            throw study.cases().fail("A study has factors or a list of cases, not both.");
        }
        List<DesignVariable> all = new ArrayList<>(CandidateFactors.variables(study));
        candidates = all.size();
        all.addAll(Problems.readAll(factors, DesignVariable::ofFactor));
        if (listed) {
            all.add(DesignVariable.ofCases(study.cases()));
        }
        Given<StudyDefinition.Sampling> sampling = study.sampling();
        Random random = new Random(sampling.get().seed());
        // A range's unit comes from the input that it sets, which may lie in a part or a sensor that another one sets.
        List<Setting> parts = all.stream()
                .map(variable -> variable.settings().get(variable.settings().size() - 1))
                .toList();
        for (int index = 0; index < factors.size(); index++) {
            int position = candidates + index;
            if (factors.get(index).between().isStated()) {
                all.set(position, filled(factors.get(index), all.get(position), tree(parts), random));
            }
        }
        variables = List.copyOf(all);
        if (sampling.isStated() && factors.isEmpty()) {
            throw sampling.fail("There is nothing to sample. Add factors.");
        }
        sample = sampling.isStated()
                ? Hypercube.deal(variables, sampling.get().cases().get(), random)
                : null;
        double combinations = variables.stream()
                .mapToDouble(variable -> variable.settings().size())
                .reduce(1, (one, other) -> one * other);
        double count = sample != null ? sample.size() : combinations;
        if (count > StudyDefinition.MAX_CASES) {
            throw (candidates > 0 ? study.selection() : study.factors())
                    .fail("These " + (candidates > 0 ? "candidates" : "factors") + " make "
                            + Digits.significant(count, 10) + " cases; the limit is " + StudyDefinition.MAX_CASES + "."
                            + (candidates > 0 ? "" : " Take fewer levels, or sample them with 'sampling'."));
        }
        size = (int) count;
    }

    private DesignVariable filled(StudyDefinition.Factor factor, DesignVariable ends, Mapping whole, Random random) {
        Range range = Range.of(factor.between(), factor.spacing(), ends, whole);
        boolean drawn = study.sampling().isStated() && !factor.steps().isStated();
        List<Setting> levels = drawn
                ? range.strata(study.sampling().get().cases().get(), random)
                : range.steps(factor.steps().need("Say how many levels the range has, or sample it with 'sampling'."));
        return new DesignVariable(factor.name(), levels);
    }

    /** What holds for the study as a whole. */
    public StudyDefinition study() {
        return study;
    }

    /** One case, with its settings in place. */
    public StudyDefinition study(int index) {
        return StudyDefinition.of(tree(index));
    }

    public int size() {
        return size;
    }

    public List<DesignVariable> variables() {
        return variables;
    }

    /** The setting of each variable in one case. */
    public List<Setting> settings(int index) {
        Objects.checkIndex(index, size);
        Setting[] chosen = new Setting[variables.size()];
        int rest = index;
        for (int variable = chosen.length - 1; variable >= 0; variable--) {
            List<Setting> settings = variables.get(variable).settings();
            chosen[variable] = settings.get(
                    sample == null ? rest % settings.size() : sample.get(index).get(variable));
            rest /= settings.size();
        }
        return List.of(chosen);
    }

    /** The same with another setting for one variable or, past the last, with one more. */
    public List<Setting> settings(int index, int variable, Setting setting) {
        List<Setting> settings = new ArrayList<>(settings(index));
        if (variable < settings.size()) {
            settings.set(variable, setting);
        } else {
            settings.add(setting);
        }
        return settings;
    }

    public String name(int index) {
        Stream<String> levels = settings(index).stream().skip(candidates).map(Setting::name);
        Stream<String> all = candidates > 0 ? Stream.concat(Stream.of(suiteName(index)), levels) : levels;
        return variables.isEmpty() ? "baseline" : all.collect(Collectors.joining(" / "));
    }

    /** The candidate sensors that a case flies, such as "altimeter + camera". */
    public String suiteName(int index) {
        List<String> flown = settings(index).subList(0, candidates).stream()
                .filter(setting -> !setting.assignments().isEmpty())
                .map(Setting::name)
                .toList();
        return flown.isEmpty() ? "no candidate" : String.join(" + ", flown);
    }

    public boolean isSampled() {
        return sample != null;
    }

    public List<String> names() {
        return IntStream.range(0, size).mapToObj(this::name).toList();
    }

    /** The level of each factor, by the factor's name. */
    public Map<String, String> levels(int index) {
        Map<String, String> levels = new LinkedHashMap<>();
        List<Setting> settings = settings(index);
        for (int position = 0; position < variables.size(); position++) {
            DesignVariable variable = variables.get(position);
            if (variable.isFactor()) {
                levels.put(variable.name(), settings.get(position).name());
            }
        }
        return Collections.unmodifiableMap(levels);
    }

    /** The names of a case's settings that reach into one part, such as the mission. Cases with equal names have it alike. */
    public List<String> levelsIn(int index, String part) {
        Predicate<Assignment> inPart = each -> each.address().startsWith(Address.of(part));
        return settings(index).stream()
                .map(setting -> setting.assignments().stream().anyMatch(inPart) ? setting.name() : "")
                .toList();
    }

    public Mapping tree(int index) {
        return tree(settings(index));
    }

    /** The study's tree with those settings. A whole part is set before an input within it. */
    public Mapping tree(List<Setting> settings) {
        Mapping result = tree;
        Comparator<Assignment> byDepth =
                Comparator.comparingInt(each -> each.address().segments().size());
        for (Assignment assignment :
                DesignVariable.assignments(settings).sorted(byDepth).toList()) {
            if (assignment.fits(result) || !hasAlternative(assignment, settings, result)) {
                result = assignment.applyTo(result);
            }
        }
        return result;
    }

    /** Refuses an address of a factor that fits no case, which is likely mistyped. */
    void checkAddresses() {
        for (DesignVariable factor : factorVariables()) {
            for (Assignment assignment : factor.settings().get(0).assignments()) {
                if (IntStream.range(0, size).noneMatch(index -> assignment.fits(tree(index)))) {
                    assignment.applyTo(tree(0));
                }
            }
        }
    }

    /** A factor with several addresses sets those that a case has, so that it can span different suites. In a selection, a suite may lack the sensor altogether. */
    private boolean hasAlternative(Assignment assignment, List<Setting> settings, Mapping so) {
        Stream<Assignment> siblings = settings.stream()
                .map(Setting::assignments)
                .filter(together -> together.contains(assignment))
                .flatMap(List::stream);
        return candidates > 0 || (!listed && siblings.anyMatch(other -> other.fits(so)));
    }

    /** A factor's levels as numbers, where they are. */
    public Axis axis(DesignVariable variable) {
        return Axis.of(variable, tree(fullest()));
    }

    /** A case in which to look inputs up: the first or, in a selection, one that has a sensor for every candidate. */
    int fullest() {
        return candidates > 0 ? size - 1 : 0;
    }

    /** The position among the variables of the factor that a finding names, and along which it searches. */
    int gridFactor(Given<String> factor) {
        if (sample != null) {
            throw factor.fail("This needs every combination of the factors, and the study only samples them.");
        }
        List<String> names =
                factorVariables().stream().map(DesignVariable::name).toList();
        return indexOf("factor", factor.get(), names, factor.place());
    }

    List<DesignVariable> factorVariables() {
        return variables.stream().filter(DesignVariable::isFactor).toList();
    }

    /** The cases in which those variables stand at their first setting. */
    List<Integer> firstAlong(List<Integer> positions) {
        Stream<Integer> cases = IntStream.range(0, size).boxed();
        for (int variable : positions) {
            if (variable < variables.size()) {
                String first = variables.get(variable).settings().get(0).name();
                cases = cases.filter(
                        index -> settings(index).get(variable).name().equals(first));
            }
        }
        return cases.toList();
    }

    public List<Factor> factors() {
        return factorVariables().stream().map(this::describe).toList();
    }

    private Factor describe(DesignVariable factor) {
        Axis axis = axis(factor);
        List<String> levels = factor.settings().stream().map(Setting::name).toList();
        return new Factor(factor.name(), levels, axis.unit(), axis.values());
    }

    /** The index of the case that an input names. */
    public int caseNamed(String name, Place place) {
        return indexOf("case", name, names(), place);
    }

    private static int indexOf(String kind, String name, List<String> known, Place place) {
        if (!known.contains(name)) {
            throw place.fail("There is no " + kind + " '" + name + "'. " + Spelling.suggest(name, known));
        }
        return known.indexOf(name);
    }
}
