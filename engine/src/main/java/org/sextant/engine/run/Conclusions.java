package org.sextant.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.engine.analysis.trade.Design;
import org.sextant.engine.analysis.trade.Questions;
import org.sextant.engine.analysis.trade.Search;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Caution;
import org.sextant.engine.result.Finding;
import org.sextant.engine.result.PublishedFigure;
import org.sextant.engine.result.Sensitivity;
import org.sextant.engine.result.Solution;

/** What is worked out once all cases are in: findings, sensitivities, cautions and the comparison with published figures. */
final class Conclusions {
    private final Design design;
    private final Questions questions;
    private final List<CaseResult> cases;
    private final CaseValues values;

    Conclusions(Design design, Questions questions, CaseFactory factory, List<CaseResult> cases) {
        this.design = design;
        this.questions = questions;
        this.cases = cases;
        values = new CaseValues(factory);
        if (!questions.searches().isEmpty()
                || !design.study().sensitivity().get().isEmpty()) {
            cases.forEach(result -> values.remember(design.tree(result.index()), result));
        }
    }

    /** What one kind of search gives in one context. */
    interface Finder<S, R> {
        R find(S search, int context, Search.Evaluator evaluator);
    }

    <S extends Search, R> List<R> each(Class<S> kind, Finder<S, R> finder, Stage stage) {
        List<S> searches = questions.searches().values().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
        int count =
                searches.stream().mapToInt(search -> search.contexts().size()).sum();
        List<R> found = new ArrayList<>();
        for (S search : searches) {
            for (int context : search.contexts()) {
                Stage part = stage.part((double) found.size() / count, 1, stage.words());
                found.add(finder.find(
                        search, context, (settings, metric) -> values.value(design.tree(settings), metric, part)));
            }
        }
        return List.copyOf(found);
    }

    List<Sensitivity> sensitivities(Stage stage) {
        List<StudyDefinition.SensitivityRequest> wanted =
                design.study().sensitivity().get();
        return IntStream.range(0, wanted.size())
                .mapToObj(index -> new Tornado(design, questions, wanted.get(index), values)
                        .run(stage.part((double) index / wanted.size(), (index + 1.0) / wanted.size(), stage.words())))
                .toList();
    }

    List<Caution> cautions(Stage stage) {
        return TradeReview.cautions(design, cases, values, stage);
    }

    List<PublishedFigure> published(List<Finding> findings, List<Solution> solutions) {
        return questions.published().stream()
                .map(figure -> new PublishedFigure(
                        figure.caseName(),
                        figure.metric(),
                        figure.unit(),
                        figure.published(),
                        ours(figure, findings, solutions).orElse(null),
                        figure.calibrated(),
                        figure.source()))
                .toList();
    }

    private Optional<Double> ours(PublishedFigure figure, List<Finding> findings, List<Solution> solutions) {
        if (!figure.caseName().equals("*")) {
            return cases.stream()
                    .filter(each -> each.name().equals(figure.caseName()))
                    .findFirst()
                    .map(each -> each.values().get(figure.metric()));
        }
        List<Double> found = Stream.concat(
                        findings.stream()
                                .filter(each -> each.id().equals(figure.metric()))
                                .flatMap(each -> each.crossings().stream())
                                .map(Finding.Crossing::at),
                        solutions.stream()
                                .filter(each -> each.id().equals(figure.metric()))
                                .flatMap(each -> each.boundaries().stream())
                                .map(Solution.Boundary::at))
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }
}
