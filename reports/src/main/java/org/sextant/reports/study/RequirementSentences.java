package org.sextant.reports.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Factor;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.result.Verdict;
import org.sextant.reports.figure.Numbers;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;

/** Says which cases meet the requirements, and by how much. */
final class RequirementSentences {
    private static final int MOST_NAMED = 4;
    private static final int MOST_FAILURES = 6;

    private final StudyResults results;
    private final Units units;
    private final List<CaseResult> judged;

    private RequirementSentences(StudyResults results, Units units) {
        this.results = results;
        this.units = units;
        judged = results.cases().stream()
                .filter(each -> !each.verdicts().isEmpty())
                .toList();
    }

    static List<String> of(StudyResults results, Units units) {
        RequirementSentences sentences = new RequirementSentences(results, units);
        return sentences.judged.isEmpty() || results.selection() != null ? List.of() : List.of(sentences.describe());
    }

    /** The opening of a sentence, where there are several cases and each of them passes. */
    static Optional<String> allPass(StudyResults results) {
        int cases = results.cases().size();
        return cases > 1
                        && !results.requirements().isEmpty()
                        && results.cases().stream().allMatch(RequirementSentences::passes)
                ? Optional.of(cases == 2 ? "Both cases pass" : "All " + Words.count(cases, "case") + " pass")
                : Optional.empty();
    }

    static boolean passes(CaseResult each) {
        return each.succeeded() && each.verdicts().stream().allMatch(Verdict::passes);
    }

    private String describe() {
        List<CaseResult> passing =
                judged.stream().filter(RequirementSentences::passes).toList();
        if (results.cases().size() == 1) {
            return alone(judged.get(0));
        }
        Comparator<CaseResult> byMargin =
                Comparator.comparingDouble(each -> tightest(each).margin());
        if (passing.isEmpty()) {
            CaseResult closest = judged.stream().max(byMargin).orElseThrow();
            return "No case meets " + requirements() + ". The closest, " + Words.name(closest.name()) + ", is "
                    + excess(tightest(closest)) + ".";
        }
        if (passing.size() == judged.size()) {
            CaseResult tightest = judged.stream().min(byMargin).orElseThrow();
            return "Every case" + (judged.size() < results.cases().size() ? " that ran" : "") + " meets "
                    + requirements() + ". The least margin is " + margin(tightest(tightest)) + ", with "
                    + Words.name(tightest.name()) + ".";
        }
        List<CaseResult> failing =
                judged.stream().filter(each -> !passes(each)).sorted(byMargin).toList();
        String ofAll = " of the " + Words.count(results.cases().size(), "case");
        String meet = Words.capitalised(Words.number(passing.size()))
                + ofAll
                + (passing.size() == 1 ? " meets " : " meet ")
                + requirements();
        Optional<String> spans = spans();
        if (results.sampled() || spans.isPresent()) {
            return meet + spans.map(where -> ": " + where).orElse("") + "."
                    + (results.sampled() ? "" : " " + Words.capitalised(failures(failing)));
        }
        if (passing.size() < failing.size() && failing.size() > MOST_NAMED) {
            return meet + ": " + names(passing) + ". " + Words.capitalised(failures(failing));
        }
        return Words.capitalised(Words.number(failing.size())) + ofAll + (failing.size() == 1 ? " fails " : " fail ")
                + (failAlike(failing) ? limit(tightest(failing.get(0))) : "a requirement") + ": "
                + Words.list(
                        failing.stream()
                                .map(each -> withItsMiss(each, failAlike(failing)))
                                .toList(),
                        MOST_FAILURES)
                + ". "
                + (passing.size() > MOST_NAMED
                        ? "The other " + Words.number(passing.size()) + " pass."
                        : (passing.size() == 1 ? "The one that passes is " : "Those that pass are ") + names(passing)
                                + ".");
    }

    private String failures(List<CaseResult> worstFirst) {
        boolean alone = results.requirements().size() == 1;
        return worstFirst.size() > MOST_NAMED
                ? "the other " + Words.number(worstFirst.size()) + " fail, the worst being "
                        + withItsMiss(worstFirst.get(0), alone) + "."
                : (worstFirst.size() == 1 ? "the one that fails is " : "those that fail are ")
                        + Words.list(worstFirst.stream()
                                .map(each -> withItsMiss(each, alone))
                                .toList()) + ".";
    }

    private static boolean failAlike(List<CaseResult> failing) {
        return failing.stream()
                        .map(each ->
                                List.of(tightest(each).metric(), tightest(each).limit()))
                        .distinct()
                        .count()
                == 1;
    }

    private String withItsMiss(CaseResult each, boolean limitIsNamed) {
        Verdict verdict = tightest(each);
        Measure measure = Measure.of(results, verdict.metric(), units);
        return Words.name(each.name()) + " (" + (limitIsNamed ? "" : measure.words() + " ") + measure.text(each) + ")";
    }

    private String alone(CaseResult only) {
        if (passes(only)) {
            return "The study meets " + requirements() + (only.verdicts().size() == 1 ? " with a" : ", with a least")
                    + " margin of " + margin(tightest(only)) + ".";
        }
        List<Verdict> broken =
                only.verdicts().stream().filter(verdict -> !verdict.passes()).toList();
        String which = only.verdicts().size() == 1
                ? "the requirement"
                : Words.number(broken.size()) + " of the "
                        + Words.count(only.verdicts().size(), "requirement");
        return "The study fails " + which + ": it is "
                + Words.list(broken.stream().map(this::excess).toList(), MOST_NAMED) + ".";
    }

    private String requirements() {
        List<Verdict> verdicts = judged.get(0).verdicts();
        return switch (verdicts.size()) {
            case 1 -> limit(verdicts.get(0));
            case 2 -> "both requirements";
            default -> "all " + Words.count(verdicts.size(), "requirement");
        };
    }

    private String limit(Verdict verdict) {
        Measure measure = Measure.of(results, verdict.metric(), units);
        return "the limit of " + measure.scale().stated(verdict.limit())
                + (measure.metric().level().isEmpty()
                        ? ""
                        : " (" + Numbers.level(measure.metric().level()) + ")") + " on " + measure.words();
    }

    private String excess(Verdict verdict) {
        boolean alreadyNamed =
                results.requirements().size() == 1 && results.cases().size() > 1;
        String by = verdict.margin() <= -1
                ? Numbers.rough(1 - verdict.margin()) + " times "
                : (verdict.margin() > -0.0005 ? "just" : Numbers.share(-verdict.margin())) + " over ";
        return by + (alreadyNamed ? "the limit" : limit(verdict));
    }

    private String margin(Verdict verdict) {
        String on = " on " + Measure.of(results, verdict.metric(), units).words();
        return Numbers.share(verdict.margin()) + (results.requirements().size() == 1 ? "" : on);
    }

    private static String names(List<CaseResult> cases) {
        return Words.list(cases.stream().map(each -> Words.name(each.name())).toList(), MOST_NAMED);
    }

    /** The stretch of a sweep in which each rival passes, where each has one unbroken stretch or none. */
    private Optional<String> spans() {
        Layout layout = Layout.of(results);
        Factor along = layout.along();
        if (along == null || !layout.others().isEmpty()) {
            return Optional.empty();
        }
        List<String> spans = new ArrayList<>();
        for (var curve : layout.curves(results.cases()).entrySet()) {
            List<CaseResult> passing = curve.getValue().stream()
                    .filter(RequirementSentences::passes)
                    .toList();
            if (passing.isEmpty()) {
                continue;
            }
            CaseResult first = passing.get(0);
            CaseResult last = passing.get(passing.size() - 1);
            if (curve.getValue().indexOf(last) - curve.getValue().indexOf(first) >= passing.size()) {
                return Optional.empty();
            }
            spans.add((curve.getKey().isEmpty() ? (passing.size() == 1 ? "that" : "those") : Words.name(curve.getKey()))
                    + " at " + Words.plain(along.name()) + " " + Layout.level(first, along)
                    + (passing.size() == 1 ? "" : " to " + Layout.level(last, along)));
        }
        return spans.size() > MOST_NAMED ? Optional.empty() : Optional.of(Words.list(spans));
    }

    private static Verdict tightest(CaseResult each) {
        return Verdict.tightest(each.verdicts()).orElseThrow();
    }
}
