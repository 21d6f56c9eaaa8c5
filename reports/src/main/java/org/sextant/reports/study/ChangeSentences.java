package org.sextant.reports.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sextant.engine.result.CaseResult;
import org.sextant.reports.figure.Numbers;
import org.sextant.reports.figure.Words;

/** Says what each change from the baseline buys or costs in one metric. */
final class ChangeSentences {
    private static final int MOST_LEADING = 2;
    private static final int MOST_FOLLOWING = 2;
    private static final Pattern QUANTITY = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) (\\S+)");

    private final String factor;
    private final int shared;
    private final Measure measure;
    private final CaseResult baseline;

    /** The factor is what the cases' names are levels of, or empty. Each name loses its first characters, which all share. */
    ChangeSentences(String factor, int shared, Measure measure, CaseResult baseline) {
        this.factor = factor;
        this.shared = shared;
        this.measure = measure;
        this.baseline = baseline;
    }

    static boolean doubles(double from, double to) {
        return from > 0 && Math.abs(to / from - 2) < 1e-6;
    }

    /** The largest gains lead or, if there are none, the largest costs. The cases are ranked, the best first. */
    String describe(List<CaseResult> ranked) {
        Map<Boolean, List<CaseResult>> tied = ranked.stream()
                .filter(each -> each.index() != baseline.index())
                .collect(Collectors.partitioningBy(each -> measure.ties(each, baseline)));
        List<CaseResult> changes = new ArrayList<>(Objects.requireNonNull(tied.get(false)));
        changes.sort(Comparator.comparing((CaseResult each) -> difference(each) > 0)
                .thenComparingDouble(each -> -Math.abs(difference(each))));
        List<CaseResult> ties = Objects.requireNonNull(tied.get(true));
        String value = measure.textWithLevel(baseline);
        if (changes.isEmpty()) {
            return "Every case ties with " + name(baseline) + ", whose " + measure.words() + " is " + value + ".";
        }
        int leading = (int) changes.stream()
                .limit(MOST_LEADING)
                .filter(each -> (difference(each) > 0) == (difference(changes.get(0)) > 0))
                .count();
        List<String> first = new ArrayList<>(
                changes.subList(0, leading).stream().map(this::effect).toList());
        first.set(0, first.get(0) + " in " + measure.words());
        List<String> rest = new ArrayList<>(changes.stream()
                .skip(leading)
                .limit(MOST_FOLLOWING)
                .map(this::effect)
                .toList());
        int untold = changes.size() - leading - rest.size();
        if (untold > 0) {
            rest.add("the table has " + Words.number(untold) + " more");
        }
        if (!ties.isEmpty()) {
            rest.add(Words.list(ties.stream().map(this::name).toList(), MOST_FOLLOWING + 1)
                    + (ties.size() == 1 ? " ties" : " tie") + " with it");
        }
        rest.add(
                0,
                Words.capitalised(
                                level(baseline).isPresent()
                                        ? "at " + name(baseline) + " it is "
                                        : "with " + name(baseline) + " it is ")
                        + value);
        return "Against " + (level(baseline).isPresent() && !factor.isEmpty() ? factor + " " : "") + name(baseline)
                + ", " + String.join(", and ", first) + ". " + String.join("; ", rest) + ".";
    }

    private String effect(CaseResult each) {
        double ratio = measure.raw(each) / measure.raw(baseline);
        String relative = !Double.isFinite(ratio)
                ? ""
                : " (" + (ratio >= 2 ? "a factor of " + Numbers.rough(ratio) : Numbers.share(Math.abs(ratio - 1)))
                        + ")";
        return change(each)
                + (difference(each) < 0 ? " buys " : " costs ")
                + measure.scale().text(Math.abs(difference(each)))
                + relative;
    }

    private String change(CaseResult each) {
        return level(baseline)
                        .flatMap(from -> level(each)
                                .filter(to -> to.group(2).equals(from.group(2)))
                                .map(to -> {
                                    double before = Double.parseDouble(from.group(1));
                                    double after = Double.parseDouble(to.group(1));
                                    return doubles(before, after)
                                            ? "doubling it to "
                                            : doubles(after, before) ? "halving it to " : "";
                                }))
                        .orElse("")
                + name(each);
    }

    /** A name that is a number and a unit. */
    private Optional<Matcher> level(CaseResult each) {
        return Optional.of(QUANTITY.matcher(each.name().substring(shared))).filter(Matcher::matches);
    }

    private String name(CaseResult each) {
        return level(each).isPresent()
                ? each.name().substring(shared)
                : Words.name(each.name().substring(shared));
    }

    private double difference(CaseResult each) {
        return measure.raw(each) - measure.raw(baseline);
    }
}
