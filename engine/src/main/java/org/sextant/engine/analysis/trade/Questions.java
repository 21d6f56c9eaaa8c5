package org.sextant.engine.analysis.trade;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Problems;
import org.sextant.engine.model.metric.MetricDefinition;
import org.sextant.engine.model.metric.MetricInputs;
import org.sextant.engine.model.metric.MetricQuantity;
import org.sextant.engine.model.metric.SuiteMetric;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.parameter.Spelling;
import org.sextant.engine.result.PublishedFigure;
import org.sextant.engine.result.Requirement;
import org.sextant.engine.unit.Unit;

/** What a study asks of its cases: metrics, requirements, findings and further analyses, checked against each other. */
public final class Questions {
    /** Histories and trajectories are kept for this many cases, and 'all' means no more. */
    public static final int DETAILED_CASES = 200;

    private final Design design;
    private final StudyDefinition study;
    private final Map<String, MetricDefinition> metrics = new LinkedHashMap<>();
    private final List<Requirement> requirements = new ArrayList<>();
    private final Map<String, Search> searches = new LinkedHashMap<>();
    private final List<PublishedFigure> published = new ArrayList<>();

    /** Every case of the design is valid. */
    public Questions(Design design) {
        this.design = design;
        study = design.study();
        design.checkAddresses();
        Problems.readAll(study.metrics().get(), MetricInputs::definition)
                .forEach(metric -> metrics.put(metric.id(), metric));
        if (metrics.isEmpty()) {
            throw study.metrics().fail("A study needs at least one metric.");
        }
        Problems problems = new Problems();
        for (StudyDefinition.UpperLimit each : study.requirements().get()) {
            problems.check(() -> requirements.add(requirement(each)));
        }
        for (StudyDefinition.Finding each : study.findings().get()) {
            problems.check(() -> searches.put(each.id().get(), search(each)));
        }
        if (study.selection().isStated()) {
            problems.check(this::checkSelection);
        }
        problems.check(() -> cases(study.breakdown().get().cases()));
        problems.check(() -> cases(study.breakdown().get().overTime()));
        problems.check(() -> cases(study.monteCarlo().get().cases()));
        problems.throwIfAny();
        study.published().get().forEach(each -> problems.check(() -> published.add(figure(each))));
        study.sensitivity().get().forEach(each -> problems.check(() -> checkSensitivity(each)));
        problems.throwIfAny();
    }

    public List<MetricDefinition> metrics() {
        return List.copyOf(metrics.values());
    }

    public List<Requirement> requirements() {
        return List.copyOf(requirements);
    }

    /** By id. */
    public Map<String, Search> searches() {
        return Collections.unmodifiableMap(searches);
    }

    /** The metric by which a selection ranks its suites. */
    public MetricDefinition minimised() {
        Given<MetricQuantity.Burden> burden = study.selection().get().minimise();
        for (MetricDefinition metric : metrics.values()) {
            if (metric instanceof SuiteMetric sum && sum.burden() == burden.get()) {
                return metric;
            }
        }
        throw burden.fail(
                "Another metric has the id '" + burden.get().word() + "', which the selection needs. Rename that one.");
    }

    /** Without our own figures. */
    public List<PublishedFigure> published() {
        return List.copyOf(published);
    }

    /** The indices of the cases that one key of an analysis lists. */
    public Set<Integer> cases(Given<List<String>> names) {
        int all = Math.min(design.size(), DETAILED_CASES);
        return names.get().stream()
                .flatMap(name -> name.equals(StudyDefinition.ALL)
                        ? IntStream.range(0, all).boxed()
                        : Stream.of(design.caseNamed(name, names.place())))
                .collect(Collectors.toUnmodifiableSet());
    }

    private Requirement requirement(StudyDefinition.UpperLimit asked) {
        MetricDefinition metric = metric(asked.metric());
        return new Requirement(asked.name().or(metric.describe().title()), metric.id(), metric.limit(asked.atMost()));
    }

    private void checkSelection() {
        minimised();
        if (study.requirements().get().isEmpty()) {
            throw study.requirements().fail("A selection needs at least one requirement to choose by.");
        }
    }

    private Search search(StudyDefinition.Finding asked) {
        if (!asked.solveFor().isStated()) {
            String because = "A finding has 'solve-for', or else 'crossover-of', 'along' and 'metric'.";
            Stream.of(asked.crossoverOf(), asked.along(), asked.metric()).forEach(key -> key.need(because));
            Given.forbid("A crossover is looked for between its factor's levels.", asked.between(), asked.spacing());
        }
        if (asked.metric().isStated()) {
            metric(asked.metric());
        }
        if (metrics.containsKey(asked.id().get())) {
            throw asked.id().fail("A metric has this id too. Choose another.");
        }
        return asked.solveFor().isStated() ? Solve.of(design, asked, requirements) : Crossover.of(design, asked);
    }

    private PublishedFigure figure(StudyDefinition.Figure asked) {
        boolean calibrated = asked.kind() == StudyDefinition.FigureKind.CALIBRATED;
        String source = asked.source().or("");
        Search search = searches.get(asked.metric().get());
        if (search != null) {
            Unit unit = Unit.find(search.unit())
                    .orElseThrow(() -> asked.metric().fail("A figure in " + search.unit() + " cannot be compared."));
            double figure =
                    unit.fromSi(asked.figure().quantity(unit.dimension()).si());
            return new PublishedFigure("*", search.id(), search.unit(), figure, null, calibrated, source);
        }
        MetricDefinition metric = metric(asked.metric());
        if (design.size() > 1) {
            asked.caseName().need("Say which case the figure is for.");
        }
        String name = design.name(caseOrFirst(asked.caseName()));
        double figure = metric.limit(asked.figure());
        return new PublishedFigure(name, metric.id(), metric.unit().symbol(), figure, null, calibrated, source);
    }

    private int caseOrFirst(Given<String> name) {
        return name.isStated() ? design.caseNamed(name.get(), name.place()) : 0;
    }

    private void checkSensitivity(StudyDefinition.SensitivityRequest asked) {
        if (!searches.containsKey(asked.of().get())) {
            metric(asked.of());
        }
        caseOrFirst(asked.caseName());
        if (design.size() > DETAILED_CASES) {
            String message = "Each input reruns every case, so the limit is %s cases; this study has %s.";
            throw asked.place().fail(message.formatted(DETAILED_CASES, design.size()));
        }
    }

    public MetricDefinition metric(Given<String> id) {
        return metric(id, metrics);
    }

    /** The one that an input names, of those given by id. */
    public static MetricDefinition metric(Given<String> id, Map<String, MetricDefinition> metrics) {
        MetricDefinition metric = metrics.get(id.get());
        if (metric == null) {
            throw id.fail("There is no metric '" + id.get() + "'. " + Spelling.suggest(id.get(), metrics.keySet()));
        }
        return metric;
    }
}
