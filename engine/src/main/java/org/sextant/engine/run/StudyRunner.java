package org.sextant.engine.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.sextant.engine.analysis.allocation.Allocator;
import org.sextant.engine.analysis.breakdown.ErrorBreakdown;
import org.sextant.engine.analysis.caution.CaseReview;
import org.sextant.engine.analysis.history.ErrorHistories;
import org.sextant.engine.analysis.history.SensorActivity;
import org.sextant.engine.analysis.history.TrajectoryViews;
import org.sextant.engine.analysis.montecarlo.Simulation;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.analysis.pass.Observer;
import org.sextant.engine.analysis.trade.Baseline;
import org.sextant.engine.analysis.trade.Crossover;
import org.sextant.engine.analysis.trade.Design;
import org.sextant.engine.analysis.trade.Questions;
import org.sextant.engine.analysis.trade.Solve;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Problem;
import org.sextant.engine.input.When;
import org.sextant.engine.model.metric.MetricDefinition;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.parameter.Input;
import org.sextant.engine.plugin.Plugins;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Caution;
import org.sextant.engine.result.Finding;
import org.sextant.engine.result.Requirement;
import org.sextant.engine.result.Selection;
import org.sextant.engine.result.Sensitivity;
import org.sextant.engine.result.Solution;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.result.Verdict;
import org.sextant.engine.study.Study;

/**
 * Runs a study, whole or a case at a time. The same study gives the same numbers either way. A runner may be shared
 * between threads, and should be kept for the whole run, as cases that share a mission share its trajectory.
 */
public final class StudyRunner {
    private static final String VERSION = read("version.txt");
    private static final String BUILD = read("build.txt").substring(0, 12);

    static final List<String> ABOUT_THE_WHOLE = List.of(
            "title",
            "question",
            "description",
            "factors",
            "cases",
            "sampling",
            "selection",
            "findings",
            "published",
            "sensitivity",
            "breakdown",
            "monte-carlo");

    private final Study study;
    private final Design design;
    private final StudyDefinition asked;
    private final Questions questions;
    private final CaseFactory factory = new CaseFactory();
    private final Set<Integer> brokenDown;
    private final Set<Integer> overTime;
    private final Set<Integer> simulated;

    public StudyRunner(Study study) {
        this.study = study;
        design = new Design(study.document());
        asked = design.study();
        questions = new Questions(design);
        brokenDown = questions.cases(asked.breakdown().get().cases());
        overTime = questions.cases(asked.breakdown().get().overTime());
        simulated = questions.cases(asked.monteCarlo().get().cases());
    }

    public static String engineVersion() {
        return VERSION;
    }

    /** A digest of the engine's sources, data, numerical libraries and plug-ins. Equal builds give equal numbers. */
    public static String engineBuild() {
        List<String> plugins =
                Plugins.installed().stream().map(Plugins.Installed::identity).toList();
        return plugins.isEmpty()
                ? BUILD
                : Digest.of(BUILD + plugins, Mapping.EMPTY).substring(0, BUILD.length());
    }

    /** Flies each case's mission and lays out its timeline, with no covariance work, and says what would fail. */
    public List<Problem> check() {
        return check((index, analysis) -> {});
    }

    /**
     * As {@link #check}, and gives the cautions that need no run.
     *
     * @throws InvalidInputException if a case would fail
     */
    public List<Caution> review() {
        Map<Integer, List<Caution>> found = new TreeMap<>();
        List<Problem> problems = check((index, analysis) -> found.put(index, new CaseReview(analysis).withoutARun()));
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return TradeReview.withoutARun(design, found);
    }

    private List<Problem> check(BiConsumer<Integer, CaseAnalysis> further) {
        Refusals refusals = new Refusals(design);
        for (int index = 0; index < design.size() && !refusals.isFull(); index++) {
            try {
                CaseAnalysis analysis = factory.prepare(design.tree(index));
                splitter(index, analysis);
                simulation(index, analysis);
                further.accept(index, analysis);
            } catch (InvalidInputException e) {
                refusals.add(List.of(index), e);
            }
        }
        return refusals.problems();
    }

    /**
     * Counts the steps of the cases, which is far quicker than {@link #check}.
     *
     * @throws InvalidInputException if a case has too many
     */
    public void checkSize() {
        List<Problem> problems = new StepLimits(design, factory).problems();
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
    }

    /** Runs one case. If its inputs cannot be flown or analysed, the result is a failed one that says why. */
    public CaseResult runCase(int index, Progress progress) {
        String name = design.name(index);
        try {
            return analyse(index, Stage.whole(progress, name));
        } catch (InvalidInputException | ArithmeticException e) {
            return CaseResult.failed(index, name, design.levels(index), String.valueOf(e.getMessage()));
        }
    }

    /**
     * A digest of everything that a case's result depends on, the engine's build and the plug-ins that it uses included. A successful result stored
     * under it serves any study that has a case with the same key.
     */
    public String caseKey(int index) {
        Map<String, Node> inputs = new TreeMap<>(design.tree(index).entries());
        inputs.keySet().removeAll(ABOUT_THE_WHOLE);
        StudyDefinition.MonteCarloRequest simulation = asked.monteCarlo().get();
        List<Object> wanted = List.of(
                BUILD,
                Plugins.usedBy(design.tree(index)),
                isDetailed(index),
                brokenDown.contains(index),
                overTime.contains(index),
                simulated.contains(index) ? List.of(simulation.samples(), simulation.seed()) : false,
                asked.selection().get().eachFailingAt().stated().map(When::moment));
        return Digest.of(wanted.toString(), new Mapping(inputs, Origin.NONE));
    }

    /** A stored result whose {@link #caseKey} is this case's, under this study's name for it. */
    public CaseResult adopt(int index, CaseResult stored) {
        return stored.renamed(index, design.name(index), design.levels(index));
    }

    /** Works out the findings and sensitivities from the results of all cases, which may mean running more. */
    public StudyResults finish(List<CaseResult> results, Progress progress) {
        List<CaseResult> cases = results.stream()
                .sorted(Comparator.comparingInt(CaseResult::index))
                .toList();
        if (!cases.stream().map(CaseResult::name).toList().equals(design.names())) {
            throw new IllegalArgumentException(
                    "These are not the results of this study's " + design.size() + " cases.");
        }
        Conclusions conclusions = new Conclusions(design, questions, factory, cases);
        Stage stage = Stage.whole(progress, "");
        double split = asked.sensitivity().get().isEmpty() ? 1 : 0.05;
        List<Finding> findings = conclusions.each(
                Crossover.class,
                (search, context, values) -> search.find(context, values).finding(),
                stage.part(0, split / 2, "Refining between grid points"));
        List<Solution> solutions =
                conclusions.each(Solve.class, Solve::find, stage.part(split / 2, split, "Solving for a value"));
        List<Sensitivity> sensitivities = conclusions.sensitivities(stage.part(split, 1, "Varying the inputs"));
        Selection selection = asked.selection().isStated() ? Ranking.of(design, questions, cases) : null;
        Optional<CaseResult> baseline = Baseline.of(design).map(cases::get);
        List<Input> inputs = study.inputs();
        return new StudyResults(
                StudyResults.FORMAT,
                VERSION,
                study.title(),
                study.question(),
                study.description(),
                design.factors(),
                questions.metrics().stream().map(MetricDefinition::describe).toList(),
                questions.requirements(),
                cases,
                findings,
                conclusions.published(findings, solutions),
                inputs,
                sensitivities,
                design.isSampled(),
                solutions,
                selection,
                conclusions.cautions(stage.part(1, 1, "Looking for idle factors")),
                engineBuild(),
                baseline.map(CaseResult::name).orElse(null),
                TrajectorySources.of(study.document()),
                new InputRanking(design, factory, inputs)
                        .of(
                                questions,
                                cases,
                                selection == null
                                        ? baseline
                                        : selection.passing().stream()
                                                .findFirst()
                                                .map(best -> cases.get(best.tightest())),
                                stage.part(1, 1, "Weighing the assumed inputs"))
                        .orElse(null),
                Plugins.usedBy(study.document()));
    }

    /** Runs every case, on all processors, and finishes. */
    public StudyResults run(Progress progress) {
        boolean more =
                !questions.searches().isEmpty() || !asked.sensitivity().get().isEmpty();
        Stage stage = Stage.whole(progress, "");
        List<CaseResult> cases = Sweep.run(design.size(), this::runCase, stage.part(0, more ? 0.6 : 1, ""));
        return finish(cases, stage.part(more ? 0.6 : 1, 1, "").asProgress());
    }

    private CaseResult analyse(int index, Stage stage) {
        stage.accept(0);
        Mapping tree = design.tree(index);
        CaseAnalysis analysis = factory.prepare(tree);
        ErrorHistories histories = new ErrorHistories(analysis.mission());
        SensorActivity activity = new SensorActivity(analysis.scenario(), analysis.mission());
        Optional<Simulation> simulation = simulation(index, analysis);
        double linear = simulation.isPresent() ? 0.02 : 1;
        Optional<ErrorBreakdown> splitter = splitter(index, analysis);
        boolean detailed = isDetailed(index);
        CaseReview review = new CaseReview(analysis);
        List<Observer> observers = new ArrayList<>(review.observers());
        observers.addAll(detailed ? List.of(histories, activity) : List.of());
        splitter.ifPresent(observers::add);
        simulation.ifPresent(observers::add);
        analysis.run(observers, stage.part(0, linear, stage.words()));
        Map<String, Double> values = analysis.values();
        List<Verdict> verdicts = Requirement.judge(questions.requirements(), values);
        boolean withOutages = asked.selection().get().eachFailingAt().isStated()
                && verdicts.stream().allMatch(Verdict::passes);
        return new CaseResult(
                index,
                design.name(index),
                design.levels(index),
                null,
                values,
                verdicts,
                analysis.deltaV(),
                Collections.unmodifiableMap(analysis.readings().counts()),
                detailed ? TrajectoryViews.of(analysis.mission()) : null,
                detailed ? histories.history(activity.lanes()) : null,
                splitter.map(each -> each.breakdown(
                                overTime.contains(index) ? histories.samples() : List.of(), () -> stage.accept(linear)))
                        .orElse(null),
                simulation
                        .map(each -> each.run(stage.part(linear, 1, "Simulating " + stage.words())))
                        .orElse(null),
                analysis.scenario().study().allocation().isStated()
                        ? new Allocator(
                                        tree,
                                        analysis.scenario(),
                                        questions.requirements(),
                                        factory::prepare,
                                        () -> stage.part(0, 1, "Allocating " + stage.words())
                                                .accept(1))
                                .allocate()
                        : null,
                withOutages ? Outages.of(tree, analysis, questions.requirements(), factory, stage) : List.of(),
                review.afterTheRun());
    }

    private boolean isDetailed(int index) {
        return index < Questions.DETAILED_CASES || overTime.contains(index);
    }

    private Optional<ErrorBreakdown> splitter(int index, CaseAnalysis analysis) {
        return brokenDown.contains(index) || overTime.contains(index)
                ? Optional.of(new ErrorBreakdown(analysis, asked.breakdown().place()))
                : Optional.empty();
    }

    private Optional<Simulation> simulation(int index, CaseAnalysis analysis) {
        return simulated.contains(index)
                ? Optional.of(new Simulation(analysis, asked.monteCarlo().get()))
                : Optional.empty();
    }

    private static String read(String resource) {
        try (InputStream in = Objects.requireNonNull(StudyRunner.class.getResourceAsStream(resource))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
