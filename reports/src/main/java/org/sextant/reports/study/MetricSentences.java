package org.sextant.reports.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Factor;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.figure.Numbers;
import org.sextant.reports.figure.Scale;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;

/** Says what a metric is, how it moves along a sweep, or which case makes it smallest. */
final class MetricSentences {
    private static final int METRICS_SPELT_OUT = 2;
    private static final int MOST_GROUPS = 3;
    private static final Pattern BASELINE_OF_A_GROUP = Pattern.compile("(?is)(.+) / (?:baseline|nominal)");

    private final Layout layout;
    private final Measure measure;
    private final Units units;
    private final List<CaseResult> ranked;
    private final String subject;
    private final Optional<CaseResult> baseline;

    private MetricSentences(StudyResults results, Measure measure, Units units) {
        this.measure = measure;
        this.units = units;
        layout = Layout.of(results);
        ranked = measure.ranked(results.cases());
        subject = Words.capitalised(measure.words());
        baseline = Optional.ofNullable(results.baseline())
                .flatMap(results::caseNamed)
                .filter(measure::has);
    }

    /** One passage for each of the leading metrics. */
    static List<String> of(StudyResults results, Units units) {
        List<String> sentences = results.metrics().stream()
                .map(metric -> new MetricSentences(results, Measure.of(metric, units), units))
                .filter(each -> !each.ranked.isEmpty())
                .limit(METRICS_SPELT_OUT)
                .map(each -> results.sampled()
                        ? new SampledMetric(results, each.measure, units).sentence()
                        : each.describe(results.cases().size()))
                .toList();
        return sentences.isEmpty() ? List.of("The study ran, and has no metric to report.") : sentences;
    }

    private String describe(int cases) {
        CaseResult best = ranked.get(0);
        CaseResult worst = ranked.get(ranked.size() - 1);
        if (ranked.size() == 1) {
            String which = cases == 1 ? "" : " for " + Words.name(best.name());
            return subject + " is " + measure.textWithLevel(best) + which + ".";
        }
        if (measure.ties(best, worst)) {
            String all = ranked.size() == 2 ? "both cases" : "all " + Words.count(ranked.size(), "case");
            return measure.text(best).equals(measure.text(worst))
                    ? subject + " is " + measure.textWithLevel(best) + " in " + all
                            + ": the choice makes no difference to it."
                    : "It is a tie: " + measure.words() + " lies between " + measure.text(best) + " and "
                            + measure.textWithLevel(worst) + " in " + all + ".";
        }
        Factor along = layout.along();
        if (baseline.isPresent() && layout.others().isEmpty() && (along == null || layout.rivals() == null)) {
            Factor only = along == null ? layout.rivals() : along;
            return new ChangeSentences(only == null ? "" : Words.plain(only.name()), 0, measure, baseline.get())
                    .describe(ranked);
        }
        List<String> groups = ranked.stream().flatMap(this::changesWithin).toList();
        if (!groups.isEmpty() && groups.size() <= MOST_GROUPS) {
            return String.join(" ", groups);
        }
        if (along != null && layout.rivals() == null) {
            return sweep(along, best, worst);
        }
        return overallWinner().orElse("") + ranking(best, worst);
    }

    /** For a case such as "radar / baseline", what each change does to the radar. */
    private Stream<String> changesWithin(CaseResult each) {
        Matcher name = BASELINE_OF_A_GROUP.matcher(each.name());
        if (!name.matches()) {
            return Stream.empty();
        }
        String prefix = name.group(1) + " / ";
        List<CaseResult> group =
                ranked.stream().filter(other -> other.name().startsWith(prefix)).toList();
        return group.size() < 2
                ? Stream.empty()
                : Stream.of("For " + Words.name(name.group(1)) + ", "
                        + Words.inSentence(new ChangeSentences("", prefix.length(), measure, each).describe(group)));
    }

    private String sweep(Factor along, CaseResult best, CaseResult worst) {
        List<CaseResult> curve = ranked.stream()
                .sorted(Comparator.comparingDouble(layout::position))
                .toList();
        CaseResult first = curve.get(0);
        CaseResult last = curve.get(curve.size() - 1);
        double direction = Math.signum(measure.raw(last) - measure.raw(first));
        boolean steady = direction != 0
                && IntStream.range(1, curve.size())
                        .allMatch(at -> direction * (measure.raw(curve.get(at)) - measure.raw(curve.get(at - 1))) >= 0);
        String factor = Words.plain(along.name());
        if (!steady) {
            return subject + " is smallest, " + measure.textWithLevel(best) + ", at " + factor + " "
                    + place(along, best) + ", and largest, " + measure.text(worst) + ", at " + place(along, worst)
                    + ".";
        }
        return subject + (direction > 0 ? " rises" : " falls") + " from " + measure.text(first) + " to "
                + measure.textWithLevel(last) + " as " + factor + " goes from " + place(along, first) + " to "
                + place(along, last) + change(measure.raw(first), measure.raw(last)) + "." + doublings(curve);
    }

    /** What each step buys or costs, where each doubles the factor. */
    private String doublings(List<CaseResult> curve) {
        if (!IntStream.range(1, curve.size())
                .allMatch(at ->
                        ChangeSentences.doubles(layout.position(curve.get(at - 1)), layout.position(curve.get(at))))) {
            return "";
        }
        DoubleSummaryStatistics steps = IntStream.range(1, curve.size())
                .mapToDouble(at -> Math.abs(measure.raw(curve.get(at)) / measure.raw(curve.get(at - 1)) - 1))
                .summaryStatistics();
        String least = Numbers.share(steps.getMin());
        String most = Numbers.share(steps.getMax());
        return Double.isFinite(steps.getMax())
                ? " Each doubling " + (measure.raw(curve.get(1)) < measure.raw(curve.get(0)) ? "buys " : "costs ")
                        + least + (least.equals(most) ? "" : " to " + most) + "."
                : "";
    }

    private static String change(double from, double to) {
        double ratio = Math.max(from, to) / Math.min(from, to);
        if (!Double.isFinite(ratio) || ratio < 1.001) {
            return "";
        }
        return ratio >= 2
                ? ", a factor of " + Numbers.rough(ratio)
                : (to > from ? ", an increase of " : ", a drop of ") + Numbers.share(Math.abs(to / from - 1));
    }

    /** A level as it was named, unless the reader asked for other units. */
    private String place(Factor along, CaseResult each) {
        Scale scale = units.scale(along.unit(), "");
        return scale.factor() == 1 ? Layout.level(each, along) : scale.text(layout.position(each));
    }

    private String ranking(CaseResult best, CaseResult worst) {
        List<String> winners = ranked.stream()
                .filter(each -> measure.ties(each, best))
                .map(each -> Words.name(each.name()))
                .toList();
        if (ranked.size() == 2) {
            return subject + " is smaller with " + winners.get(0) + ": " + measure.textWithLevel(best) + ", against "
                    + measure.text(worst) + " with " + Words.name(worst.name()) + " ("
                    + Words.relative(measure.raw(worst), measure.raw(best)) + ").";
        }
        CaseResult next = ranked.get(winners.size());
        String lead = winners.size() == 1
                ? subject + " is smallest with " + winners.get(0) + ", at " + measure.textWithLevel(best)
                : subject + " is smallest in a tie between " + Words.list(winners, 3) + ", at about "
                        + measure.textWithLevel(best);
        if (measure.text(next).equals(measure.text(worst))) {
            return lead + ", and largest with " + against(worst, best) + ".";
        }
        return lead + ". Next is " + against(next, best) + ", and the largest is with " + against(worst, best) + ".";
    }

    private String against(CaseResult each, CaseResult best) {
        return Words.name(each.name()) + ", at " + measure.text(each) + " ("
                + Words.relative(measure.raw(each), measure.raw(best)) + ")";
    }

    /** Sets the rivals against each other with all else held equal, wherever every one of them ran. */
    private Optional<String> overallWinner() {
        Factor rivals = layout.rivals();
        List<Factor> rest = Stream.concat(Stream.ofNullable(layout.along()), layout.others().stream())
                .toList();
        if (rivals == null || rest.isEmpty()) {
            return Optional.empty();
        }
        List<List<CaseResult>> contests = ranked.stream()
                .collect(Collectors.groupingBy(
                        each -> rest.stream()
                                .map(factor -> Layout.level(each, factor))
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(contest -> contest.size() == rivals.levels().size())
                .toList();
        Map<String, Long> wins = contests.stream()
                .filter(contest -> !measure.ties(contest.get(0), contest.get(1)))
                .collect(Collectors.groupingBy(
                        contest -> Layout.level(contest.get(0), rivals), LinkedHashMap::new, Collectors.counting()));
        String settings =
                rest.size() == 1 ? "levels of " + Words.plain(rest.get(0).name()) : "combinations of the other factors";
        List<String> tallies = new ArrayList<>();
        wins.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .forEach(win -> {
                    String share =
                            win.getValue() == contests.size() ? "all " : Words.number(win.getValue()) + " of the ";
                    tallies.add(Words.name(win.getKey()) + " at "
                            + (tallies.isEmpty()
                                    ? share + Words.number(contests.size()) + " " + settings
                                    : Words.number(win.getValue())));
                });
        return tallies.isEmpty() || contests.size() < 2
                ? Optional.empty()
                : Optional.of("On " + measure.words() + ", the best " + Words.plain(rivals.name()) + " is "
                        + Words.list(tallies, 3) + ". ");
    }
}
