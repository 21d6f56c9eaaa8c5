package org.sextant.reports;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Metric;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.analysis.AllocationFigures;
import org.sextant.reports.analysis.BreakdownFigures;
import org.sextant.reports.analysis.MonteCarloFigures;
import org.sextant.reports.analysis.SensitivityFigures;
import org.sextant.reports.figure.Units;
import org.sextant.reports.office.Block.Kind;
import org.sextant.reports.study.StudyFigures;
import org.sextant.reports.tradespace.FactorEffects;
import org.sextant.reports.tradespace.TradeSpace;

/** The passages on what drives a result and how firm it is, which both reports share. */
final class Analyses {
    private static final int MOST_CASES = 8;
    private static final int MOST_METRICS = 2;
    private static final int MOST_PLANES = 3;
    private static final int MOST_ALLOCATIONS = 24;

    private final StudyResults results;
    private final StudyFigures figures;
    private final Units units;
    private final boolean casesWereChosen;
    private final boolean brief;

    /** {@code brief} keeps the breakdowns to the lead case's first metric. */
    Analyses(StudyResults results, StudyFigures figures, ReportOptions options, boolean brief) {
        this.brief = brief;
        this.results = results;
        this.figures = figures;
        units = options.units();
        casesWereChosen = !options.cases().isEmpty();
    }

    void factors(Chapters chapters) {
        FactorEffects.of(new TradeSpace(results, units))
                .ifPresent(effects -> chapters.text(Kind.BODY, effects.sentence())
                        .figure(effects.bars())
                        .figure(effects.table()));
    }

    /** The lead case gets every view. The others get their sentence and their table, unless the author chose them. */
    void breakdowns(Chapters chapters) {
        List<BreakdownFigures> cases = each(
                        Stream.of(figures.leadCase().stream().toList(), figures.keyCases(), figures.shownCases())
                                .flatMap(List::stream),
                        one -> BreakdownFigures.of(results, one, units))
                .filter(breakdown -> !breakdown.metrics().isEmpty())
                .limit(
                        casesWereChosen
                                ? MOST_CASES
                                : Math.max(1, figures.keyCases().size()))
                .toList();
        for (BreakdownFigures breakdown : cases) {
            boolean inFull = casesWereChosen || breakdown.equals(cases.get(0));
            for (Metric metric : breakdown.distinctMetrics().stream()
                    .limit(inFull && !brief ? MOST_METRICS : 1)
                    .toList()) {
                chapters.text(Kind.BODY, breakdown.sentence(metric))
                        .figure(Optional.of(breakdown.sourceBars(metric)).filter(bars -> inFull));
            }
            chapters.figure(Optional.of(breakdown.overview()).filter(table -> !brief));
            if (inFull && !brief) {
                chapters.figures(
                        breakdown.ellipses().stream().limit(MOST_PLANES).toList());
            }
        }
        chapters.figure(figures.whatIf());
        each(figures.shownCases().stream(), one -> BreakdownFigures.of(results, one, units))
                .flatMap(breakdown -> breakdown.overTime().stream())
                .limit(MOST_CASES)
                .forEach(chapters::figure);
    }

    void sensitivities(Chapters chapters) {
        results.sensitivities().stream()
                .map(sensitivity -> new SensitivityFigures(results, sensitivity, units))
                .forEach(firmness -> chapters.text(Kind.BODY, firmness.sentence())
                        .figure(firmness.tornado())
                        .figure(Optional.of(firmness.table())
                                .filter(table -> !table.rows().isEmpty())));
    }

    /** Every case gets its sentence. The first, and any that the author chose, get their tables and charts. */
    void allocations(Chapters chapters) {
        List<AllocationFigures> cases = each(
                        figures.shownCases().stream(), one -> AllocationFigures.of(results, one, units))
                .limit(MOST_ALLOCATIONS)
                .toList();
        chapters.figure(AllocationFigures.acrossCases(results, figures.shownCases()));
        for (AllocationFigures allocation : cases) {
            chapters.text(Kind.BODY, allocation.sentence());
            if (casesWereChosen || allocation.equals(cases.get(0))) {
                chapters.figure(allocation.sources())
                        .figure(allocation.requirements())
                        .figure(allocation.use())
                        .figures(allocation.ellipses());
            }
        }
    }

    void monteCarlo(Chapters chapters) {
        each(figures.shownCases().stream(), one -> MonteCarloFigures.of(results, one, units))
                .limit(MOST_CASES)
                .forEach(check -> chapters.text(check.agrees() ? Kind.BODY : Kind.CAUTION, check.sentence())
                        .figure(check.table())
                        .figures(check.plots().stream().limit(MOST_PLANES).toList()));
    }

    /** Cases are told apart by index: comparing whole results would be slow. */
    private <T> Stream<T> each(Stream<CaseResult> cases, Function<CaseResult, Optional<T>> view) {
        return cases.map(CaseResult::index)
                .distinct()
                .map(results.cases()::get)
                .flatMap(one -> view.apply(one).stream());
    }
}
