package org.sextant.engine.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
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
record Conclusions(Design design, Questions questions, List<CaseResult> cases, CaseValues values) {
    Conclusions(Design design, Questions questions, CaseFactory factory, List<CaseResult> cases) {
        this(design, questions, cases, new CaseValues(factory));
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
        Map<String, List<Double>> located = new HashMap<>();
        BiConsumer<String, Double> add = (id, at) ->
                located.computeIfAbsent(id, first -> new ArrayList<>()).add(at);
        findings.forEach(each -> each.crossings().forEach(crossing -> add.accept(each.id(), crossing.at())));
        solutions.forEach(each -> each.boundaries().forEach(boundary -> add.accept(each.id(), boundary.at())));
        return questions.published().stream()
                .map(figure -> withOurs(figure, located.getOrDefault(figure.metric(), List.of())))
                .toList();
    }

    /** A figure for a finding has ours beside it only if the search located a single value. */
    private PublishedFigure withOurs(PublishedFigure figure, List<Double> located) {
        String name = figure.caseName();
        Optional<Double> ours = name.equals("*")
                ? located.stream().findFirst().filter(only -> located.size() == 1)
                : cases.stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst()
                        .map(each -> each.values().get(figure.metric()));
        return new PublishedFigure(
                name,
                figure.metric(),
                figure.unit(),
                figure.published(),
                ours.orElse(null),
                figure.calibrated(),
                figure.source());
    }
}
