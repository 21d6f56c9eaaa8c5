package org.sextant.engine.study;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.analysis.allocation.AllocationRequest;
import org.sextant.engine.analysis.trade.Design;
import org.sextant.engine.analysis.trade.DesignVariable;
import org.sextant.engine.analysis.trade.Questions;
import org.sextant.engine.analysis.trade.Search;
import org.sextant.engine.analysis.trade.Solve;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.input.Description;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.Problems;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.model.mission.MissionPlan;
import org.sextant.engine.model.mission.MissionProfile;
import org.sextant.engine.model.study.AllocationInputs;
import org.sextant.engine.model.study.StudyDefinition;

/** Reads a study in stages, going as far after a problem as it can, so that one attempt shows them all. */
final class StudyReader {
    private final Problems problems = new Problems();
    private final References references;
    private final Map<String, Mapping> resolved = new HashMap<>();
    private final Map<String, Integer> lengths = new HashMap<>();
    private final IdentityHashMap<Node, Boolean> wellFormed = new IdentityHashMap<>();
    private long length;
    private @Nullable Node lastMission;
    private @Nullable MissionPlan lastProfile;

    private StudyReader(References references) {
        this.references = references;
    }

    /** The valid tree, with references in place and shorthands written out. */
    static Mapping read(Source source, References references) {
        return new StudyReader(references).read(source);
    }

    /** As {@link #read}, for a study without references whose cases need no check. */
    static Mapping readForm(Source source) {
        Mapping tree = readVersioned(source);
        List<Problem> ofForm = StudyDefinition.section().validate(tree, Address.ROOT);
        if (!ofForm.isEmpty()) {
            throw new InvalidInputException(ofForm);
        }
        return StudyDefinition.section().expand(tree);
    }

    /** Refuses a newer format before its unknown keys can drown that message. */
    static Mapping readVersioned(Source source) {
        Mapping tree = Yaml.read(source);
        Optional<String> version = tree.text("sextant").filter(text -> text.matches("[2-9]|\\d{2,9}"));
        if (version.isPresent()) {
            throw new Place(tree.child("sextant").orElseThrow().origin(), Address.of("sextant"))
                    .fail("This file has format " + version.get()
                            + ", and this version of Sextant reads format 1. Upgrade Sextant.");
        }
        return tree;
    }

    private Mapping read(Source source) {
        length = source.text().length();
        Mapping inlined = Inliner.replace(readVersioned(source), this::follow);
        if (length > Source.MAX_BYTES) {
            throw new Place(inlined.origin(), Address.ROOT)
                    .fail("With its references in place, the study passes the limit of 2 MB.");
        }
        List<Problem> ofForm = StudyDefinition.section().validate(inlined, Address.ROOT).stream()
                .filter(problem -> problems.list().stream()
                        .noneMatch(known -> known.address().equals(problem.address())))
                .toList();
        boolean followed = problems.list().isEmpty();
        problems.addAll(ofForm);
        Mapping tree = StudyDefinition.section().expand(inlined);
        Predicate<String> sound =
                key -> ofForm.stream().noneMatch(problem -> problem.address().startsWith(Address.of(key)));
        if (followed && Stream.of("factors", "cases", "sampling", "selection").allMatch(sound)) {
            problems.attempt(() -> new Design(tree)).ifPresent(design -> {
                boolean valid = true;
                for (int index = 0; index < design.size() && problems.list().size() < 50; index++) {
                    valid &= checkCase(
                            design, design.settings(index), sound.test("metrics") && sound.test("requirements"));
                }
                if (valid && ofForm.isEmpty()) {
                    problems.attempt(() -> new Questions(design))
                            .ifPresent(questions -> checkFurtherCases(design, questions));
                }
            });
        }
        problems.throwIfAny();
        return tree;
    }

    private Node follow(Scalar reference, Address address) {
        Optional<Mapping> part = problems.attempt(() -> resolved.computeIfAbsent(reference.text(), text -> {
            try {
                Source source = references.resolve(text);
                lengths.put(text, source.text().length());
                return readVersioned(source);
            } catch (IllegalArgumentException e) {
                throw new Place(reference.origin(), address).fail(String.valueOf(e.getMessage()));
            }
        }));
        length += lengths.getOrDefault(reference.text(), 0);
        return part.isPresent() ? part.get() : reference;
    }

    /** What findings and failures will run must be valid too. */
    private void checkFurtherCases(Design design, Questions questions) {
        for (Search search : questions.searches().values()) {
            if (search instanceof Solve solve) {
                solve.contexts().forEach(context -> solve.ends(context).forEach(end -> checkCase(design, end, true)));
            }
        }
        if (design.study().selection().isStated()) {
            problems.addAll(new MissionPlan(design.study(0).mission().get())
                    .unknownEvents(design.study().selection().get().eachFailingAt()));
        }
    }

    /** Whether the case's inputs have a valid form. */
    private boolean checkCase(Design design, List<DesignVariable.Setting> settings, boolean withMetrics) {
        Mapping tree = problems.attempt(() -> design.tree(settings)).orElse(null);
        if (tree == null) {
            return false;
        }
        boolean valid = true;
        for (Part part : Part.values()) {
            Node node = tree.child(part.key()).orElse(null);
            if (node == null) {
                problems.addAll(List.of(new Problem(
                        tree.origin(),
                        Address.of(part.key()),
                        "This is missing. Give a reference or write the "
                                + part.section().label().toLowerCase(Locale.ROOT)
                                + " in place, here or in every case.")));
            }
            valid &= node != null && isWellFormed(part, node, design);
        }
        List<Problem> ofAllocation = tree.child("allocation")
                .map(node -> Description.of(AllocationInputs.class).validate(node, Address.of("allocation")))
                .orElse(List.of());
        problems.addAll(ofAllocation);
        if (valid) {
            StudyDefinition study = StudyDefinition.of(withMetrics ? tree : tree.remove("metrics"));
            problems.attempt(() -> Scenario.read(study, () -> profile(study.mission())))
                    .filter(scenario -> withMetrics && tree.has("allocation") && ofAllocation.isEmpty())
                    .ifPresent(scenario -> problems.attempt(() -> new AllocationRequest(scenario)));
        }
        return valid;
    }

    /** Neighbouring cases mostly have the very same mission. */
    @SuppressWarnings("ReferenceEquality")
    private MissionPlan profile(Given<MissionProfile> mission) {
        Node node = mission.node().orElseThrow();
        if (lastProfile == null || lastMission != node) {
            lastProfile = new MissionPlan(mission.get());
            lastMission = node;
        }
        return lastProfile;
    }

    /** The study's own parts stand unchanged in many cases, so they are checked once. */
    private boolean isWellFormed(Part part, Node node, Design design) {
        Node own = design.tree(List.of()).child(part.key()).orElse(Mapping.EMPTY);
        wellFormed.computeIfAbsent(
                own, same -> part.section().validate(same, Address.ROOT).isEmpty());
        if (wellFormed.getOrDefault(node, false)) {
            return true;
        }
        List<Problem> found = part.section().validate(node, Address.of(part.key()));
        problems.addAll(found);
        return found.isEmpty();
    }
}
