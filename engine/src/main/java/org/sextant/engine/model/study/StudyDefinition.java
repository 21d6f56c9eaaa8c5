package org.sextant.engine.model.study;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.input.Binder;
import org.sextant.engine.input.Description;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.PartHeading;
import org.sextant.engine.input.Place;
import org.sextant.engine.model.budget.ErrorBudget;
import org.sextant.engine.model.metric.MetricInputs;
import org.sextant.engine.model.mission.MissionProfile;
import org.sextant.engine.parameter.Section;

/**
 * A study as its file states it, or one of its cases. Each part is bound when first asked for, so a study with a fault in
 * one part can still be checked in the others.
 */
@Key("A question, and the trade that answers it.")
@Key.Word("study")
public record StudyDefinition(
        @Key("The version of the file format: start the file with 'sextant: 1'.")
        @Key.Label("Format")
        @Key.Required
        @Key.Range(min = 1, max = 1)
        Given<Integer> sextant,

        @Key("The study's name.") @Key.Required @Key.Most(200)
        Given<String> title,

        @Key("What the study should decide, in one sentence.") @Key.Most(300)
        Given<String> question,

        @PartHeading.About Given<String> description,

        @Key("A reference, or the profile written in place.") @Key.Label("Mission profile")
        Given<MissionProfile> mission,

        @Key("A reference, or the suite written in place.") @Key.Label("Sensor suite")
        Given<Suite> suite,

        @Key("A reference, or the budget written in place.") @Key.Label("Error budget")
        Given<ErrorBudget> budget,

        @Key("What is varied. Every combination of levels is a case, unless the study samples them.") @Key.Most(20)
        Given<List<Factor>> factors,

        @Key.Label("Latin hypercube") Given<Sampling> sampling,
        @Key.Label("Suite selection") Given<Candidates> selection,

        @Key("Instead of factors: the cases, one by one.") @Key.Most(10_000)
        Given<List<ListedCase>> cases,

        @Key("What is worked out for each case. The first is the headline.") @Key.Required @Key.Most(200)
        Given<List<MetricInputs>> metrics,

        @Key("Limits that each case passes or fails.") @Key.Most(200)
        Given<List<UpperLimit>> requirements,

        @Key("What is worked out about the whole trade.") @Key.Most(10)
        Given<List<Finding>> findings,

        @Key("Figures from the literature, to show beside the results.") @Key.Label("Published figures") @Key.Most(500)
        Given<List<Figure>> published,

        Given<BreakdownRequest> breakdown,
        @Key.Label("Monte Carlo check") Given<MonteCarloRequest> monteCarlo,
        Given<AllocationInputs> allocation,

        @Key("Varies each assumed or calibrated input over its range.") @Key.Most(10)
        Given<List<SensitivityRequest>> sensitivity,

        Place place) {
    /** The keys that may hold a reference. */
    public static final List<String> PARTS = List.of("mission", "suite", "budget");

    /** The keys beneath which a trade may set inputs. */
    public static final List<String> TRADED = List.of("mission", "suite", "budget", "allocation");

    /** Stands for every case in a list of cases. */
    public static final String ALL = "all";

    public static final int MAX_CASES = 10_000;

    public static Section section() {
        return Description.of(StudyDefinition.class);
    }

    public static StudyDefinition of(Mapping tree) {
        return Binder.read(StudyDefinition.class, tree, Address.ROOT);
    }

    public enum Spacing {
        LINEAR,
        LOGARITHMIC
    }

    @Key("Whether the range is covered in equal differences or equal ratios.")
    @Key.Default("linear")
    @Retention(RetentionPolicy.RUNTIME)
    @interface Spaced {}

    @Key("Names of cases, or 'all' for the first 200.")
    @Key.Required
    @Key.Shorthand
    @Key.Most(200)
    @Key.Refers("case")
    @Retention(RetentionPolicy.RUNTIME)
    @interface Cases {}

    @Key("One thing that is varied.")
    public record Factor(
            @Key("The name of its column in results.") String name,

            @Key(
                    "The input to vary, such as mission.trajectory.altitude. With several, each case takes those that it has.")
            @Key.Required
            @Key.Most(100)
            @Key.Refers("address")
            Given<List<String>> sets,

            @Key("A list of values, or names with a value for each.")
            Given<Node> levels,

            @Key("Instead of levels: the two ends of a range.") @Key.Most(2) @Key.Refers("quantity")
            Given<List<String>> between,

            @Key("How many levels the range has, both ends included. Leave it out to sample the range freely.")
            @Key.Range(min = 2, max = 1e4)
            Given<Integer> steps,

            @Spaced Given<Spacing> spacing,
            Place place) {}

    @Key("Runs a given number of cases that cover each factor evenly, where every combination would be too many.")
    @Key.Label("Latin hypercube")
    public record Sampling(
            @Key("How many cases are drawn.") @Key.Required @Key.Shorthand @Key.Range(min = 2, max = 1e4)
            Given<Integer> cases,

            @Key("The same seed gives the same cases.") @Key.Default("1") @Key.Range(max = Integer.MAX_VALUE)
            int seed) {}

    @Key("One case.")
    @Key.Label("Case")
    public record ListedCase(
            @Key("Its name in results.") @Key.Most(120) String name,

            @Key("Addresses, each with its value in this case.")
            Given<Node> set,

            Place place) {}

    @Key("An upper limit on a metric.")
    @Key.Label("Requirement")
    public record UpperLimit(
            @Key("Words for tables; the metric's title unless given.") @Key.Most(120)
            Given<String> name,

            @Key("The id of the metric.") @Key.Required @Key.Refers("metric")
            Given<String> metric,

            @Key("The limit with its unit, at the metric's level unless it names a sigma level.")
            @Key.Required
            @Key.Refers("quantity")
            Given<String> atMost) {}

    @Key("Where two levels change places, or the value at which the requirements are just met.")
    public record Finding(
            @Key("Its name in results.") @Key.Required Given<String> id,

            @Key("A factor with two levels.") @Key.Refers("factor")
            Given<String> crossoverOf,

            @Key("For a crossover: a factor whose levels are quantities or times.") @Key.Refers("factor")
            Given<String> along,

            @Key(
                    "The metric that decides which level is better. With 'solve-for', only its requirements are heeded; all are unless given.")
            @Key.Refers("metric")
            Given<String> metric,

            @Key("Instead of a crossover: the name of a factor, or the address of any quantity, count or time.")
            @Key.Refers("address")
            Given<String> solveFor,

            @Key("For an address: the two ends of the range that is searched.") @Key.Most(2) @Key.Refers("quantity")
            Given<List<String>> between,

            @Spaced Given<Spacing> spacing,
            Place place) {}

    public enum FigureKind {
        PREDICTED,
        CALIBRATED
    }

    @Key("One figure.")
    @Key.Label("Published figure")
    public record Figure(
            @Key("The case; leave it out for a finding, or if there is only one.") @Key.Refers("case") @Key.Word("case")
            Given<String> caseName,

            @Key("The id of a metric or a finding.") @Key.Required @Key.Refers("metric")
            Given<String> metric,

            @Key("The value with its unit, at the metric's level.") @Key.Required @Key.Refers("quantity")
            Given<String> figure,

            @Key("Calibrated if an input was chosen to hit this figure.") @Key.Default("predicted")
            FigureKind kind,

            @Key("Where it is published.") @Key.Most(200) Given<String> source) {}

    @Key("Splits each metric by error source.")
    @Key.Label("Breakdown")
    public record BreakdownRequest(
            @Cases Given<List<String>> cases,

            @Key("The cases whose position errors are also split over time.") @Key.Most(200) @Key.Refers("case")
            Given<List<String>> overTime) {}

    @Key("Checks the linear results against nonlinear simulations.")
    @Key.Label("Monte Carlo check")
    public record MonteCarloRequest(
            @Cases Given<List<String>> cases,

            @Key("How many missions are simulated for each case.") @Key.Default("1000") @Key.Range(min = 50, max = 2e4)
            int samples,

            @Key("The same seed gives the same samples.") @Key.Default("1") @Key.Range(max = Integer.MAX_VALUE)
            int seed,

            Place place) {}

    @Key("One tornado chart.")
    @Key.Label("Sensitivity")
    public record SensitivityRequest(
            @Key("The id of a metric or a finding.") @Key.Required @Key.Refers("metric")
            Given<String> of,

            @Key("For a metric: the case that the chart shows; the best one unless given.")
            @Key.Refers("case")
            @Key.Word("case")
            Given<String> caseName,

            Place place) {}
}
