package org.sextant.engine.trade;

import static org.sextant.engine.parameter.Parameter.optional;
import static org.sextant.engine.parameter.Parameter.required;
import static org.sextant.engine.parameter.Parameter.withDefault;

import java.util.List;
import org.sextant.engine.allocation.AllocationRequest;
import org.sextant.engine.budget.Budget;
import org.sextant.engine.metric.MetricDefinition;
import org.sextant.engine.mission.MissionVocabulary;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.sensor.Suite;

/** The keys of a study file. */
public final class StudyVocabulary {
    /** The keys that may hold a reference. */
    public static final List<String> PARTS = List.of("mission", "suite", "budget");
    /** The keys beneath which a trade may set inputs. */
    public static final List<String> TRADED = List.of("mission", "suite", "budget", "allocation");
    /** Stands for every case in a list of cases. */
    public static final String ALL = "all";

    public static final int MAX_CASES = 10_000;

    private static final Type VERSION = new Type.Count(1, 1);
    private static final Type TITLE = new Type.Text(200);
    private static final Type CASE = new Type.Reference("case");
    private static final Type CASES = new Type.ListOf(CASE, 200);
    private static final Type METRIC = new Type.Reference("metric");
    private static final Type FACTOR = new Type.Reference("factor");
    private static final Parameter SPACING = withDefault(
            "spacing",
            "Spacing",
            Type.choice("linear", "logarithmic"),
            "linear",
            "Whether the range is covered in equal differences or equal ratios.");
    private static final Parameter DESCRIPTION = optional(
            "description", "Description", new Type.Text(10_000), "What it is, and where its numbers come from.");
    private static final List<Parameter> HEADING = List.of(
            optional("sextant", "Format", VERSION, "The version of the file format: 1."),
            optional("title", "Title", TITLE, "Its name in the library."),
            DESCRIPTION);

    public static final Section MISSION = MissionVocabulary.SECTION.between(
            HEADING,
            List.of(optional(
                    "source",
                    "Source file",
                    new Type.Text(1000),
                    "The file that the trajectory was imported from, with its span and digest. Reports name it.")));
    public static final Section SUITE = Suite.SECTION.between(HEADING, List.of());
    public static final Section BUDGET = Budget.SECTION.between(HEADING, List.of());

    public static final Section STUDY = Section.of(
            "study",
            "Study",
            "A question, and the trade that answers it.",
            required("sextant", "Format", VERSION, "The version of the file format: start the file with 'sextant: 1'."),
            required("title", "Title", TITLE, "The study's name."),
            optional("question", "Question", new Type.Text(300), "What the study should decide, in one sentence."),
            DESCRIPTION,
            optional(
                    "mission",
                    "Mission profile",
                    new Type.Group(MISSION),
                    "A reference, or the profile written in place."),
            optional("suite", "Sensor suite", new Type.Group(SUITE), "A reference, or the suite written in place."),
            optional("budget", "Error budget", new Type.Group(BUDGET), "A reference, or the budget written in place."),
            list(
                    "factors",
                    "Factors",
                    20,
                    "What is varied. Every combination of levels is a case, unless the study samples them.",
                    Section.of(
                            "factor",
                            "Factor",
                            "One thing that is varied.",
                            Parameter.name("The name of its column in results."),
                            required(
                                    "sets",
                                    "Sets",
                                    new Type.ListOf(new Type.Reference("address"), 100),
                                    "The input to vary, such as mission.trajectory.altitude. With several, each case takes those that it has."),
                            optional(
                                    "levels",
                                    "Levels",
                                    new Type.Open(),
                                    "A list of values, or names with a value for each."),
                            optional("between", "Between", Range.ENDS, "Instead of levels: the two ends of a range."),
                            optional(
                                    "steps",
                                    "Steps",
                                    new Type.Count(2, MAX_CASES),
                                    "How many levels the range has, both ends included. Leave it out to sample the range freely."),
                            SPACING)),
            group(
                    "sampling",
                    Section.of(
                                    "sampling",
                                    "Latin hypercube",
                                    "Runs a given number of cases that cover each factor evenly, where every combination would be too many.",
                                    required(
                                            "cases",
                                            "Cases",
                                            new Type.Count(2, MAX_CASES),
                                            "How many cases are drawn."),
                                    withDefault(
                                            "seed",
                                            "Seed",
                                            new Type.Count(0, Integer.MAX_VALUE),
                                            "1",
                                            "The same seed gives the same cases."))
                            .withShorthand("cases")),
            group("selection", Candidates.SECTION),
            list(
                    "cases",
                    "Cases",
                    MAX_CASES,
                    "Instead of factors: the cases, one by one.",
                    Section.of(
                            "case",
                            "Case",
                            "One case.",
                            required("name", "Name", new Type.Text(120), "Its name in results."),
                            optional("set", "Set", new Type.Open(), "Addresses, each with its value in this case."))),
            required(
                    "metrics",
                    "Metrics",
                    new Type.ListOf(new Type.Group(MetricDefinition.SECTION), 200),
                    "What is worked out for each case. The first is the headline."),
            list(
                    "requirements",
                    "Requirements",
                    200,
                    "Limits that each case passes or fails.",
                    Section.of(
                            "requirement",
                            "Requirement",
                            "An upper limit on a metric.",
                            optional(
                                    "name",
                                    "Name",
                                    new Type.Text(120),
                                    "Words for tables; the metric's title unless given."),
                            required("metric", "Metric", METRIC, "The id of the metric."),
                            required(
                                    "at-most",
                                    "At most",
                                    new Type.Reference("quantity"),
                                    "The limit with its unit, at the metric's level unless it names a sigma level."))),
            list(
                    "findings",
                    "Findings",
                    10,
                    "What is worked out about the whole trade.",
                    Section.of(
                            "finding",
                            "Finding",
                            "Where two levels change places, or the value at which the requirements are just met.",
                            required("id", "Id", new Type.Name(), "Its name in results."),
                            optional("crossover-of", "Crossover of", FACTOR, "A factor with two levels."),
                            optional(
                                    "along",
                                    "Along",
                                    FACTOR,
                                    "For a crossover: a factor whose levels are quantities or times."),
                            optional(
                                    "metric",
                                    "Metric",
                                    METRIC,
                                    "The metric that decides which level is better. With 'solve-for', only its requirements are heeded; all are unless given."),
                            optional(
                                    "solve-for",
                                    "Solve for",
                                    new Type.Reference("address"),
                                    "Instead of a crossover: the name of a factor, or the address of any quantity, count or time."),
                            optional(
                                    "between",
                                    "Between",
                                    Range.ENDS,
                                    "For an address: the two ends of the range that is searched."),
                            SPACING)),
            list(
                    "published",
                    "Published figures",
                    500,
                    "Figures from the literature, to show beside the results.",
                    Section.of(
                            "figure",
                            "Published figure",
                            "One figure.",
                            optional(
                                    "case",
                                    "Case",
                                    CASE,
                                    "The case; leave it out for a finding, or if there is only one."),
                            required("metric", "Metric", METRIC, "The id of a metric or a finding."),
                            required(
                                    "figure",
                                    "Figure",
                                    new Type.Reference("quantity"),
                                    "The value with its unit, at the metric's level."),
                            withDefault(
                                    "kind",
                                    "Kind",
                                    Type.choice("predicted", "calibrated"),
                                    "predicted",
                                    "Calibrated if an input was chosen to hit this figure."),
                            optional("source", "Source", TITLE, "Where it is published."))),
            group(
                    "breakdown",
                    Section.of(
                                    "breakdown",
                                    "Breakdown",
                                    "Splits each metric by error source.",
                                    required("cases", "Cases", CASES, "Names of cases, or 'all' for the first 200."),
                                    optional(
                                            "over-time",
                                            "Over time",
                                            CASES,
                                            "The cases whose position errors are also split over time."))
                            .withShorthand("cases")),
            group(
                    "monte-carlo",
                    Section.of(
                                    "monte-carlo",
                                    "Monte Carlo check",
                                    "Checks the linear results against nonlinear simulations.",
                                    required("cases", "Cases", CASES, "Names of cases, or 'all' for the first 200."),
                                    withDefault(
                                            "samples",
                                            "Samples",
                                            new Type.Count(50, 20_000),
                                            "1000",
                                            "How many missions are simulated for each case."),
                                    withDefault(
                                            "seed",
                                            "Seed",
                                            new Type.Count(0, Integer.MAX_VALUE),
                                            "1",
                                            "The same seed gives the same samples."))
                            .withShorthand("cases")),
            group("allocation", AllocationRequest.SECTION),
            list(
                    "sensitivity",
                    "Sensitivity",
                    10,
                    "Varies each assumed or calibrated input over its range.",
                    Section.of(
                            "sensitivity",
                            "Sensitivity",
                            "One tornado chart.",
                            required("of", "Of", METRIC, "The id of a metric or a finding."),
                            optional(
                                    "case",
                                    "Case",
                                    CASE,
                                    "For a metric: the case that the chart shows; the best one unless given."))));

    private StudyVocabulary() {}

    private static Parameter list(String key, String label, int most, String help, Section item) {
        return optional(key, label, new Type.ListOf(new Type.Group(item), most), help);
    }

    private static Parameter group(String key, Section section) {
        return optional(key, section.label(), new Type.Group(section), section.help());
    }
}
