package org.sextant.ui.study;

import static org.sextant.ui.widget.Widgets.card;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.row;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sextant.domain.run.Analyses;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.Runs;
import org.sextant.engine.result.Caution;
import org.sextant.engine.result.KeyInputs;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.figure.Table;
import org.sextant.reports.figure.Units;
import org.sextant.reports.figure.Words;
import org.sextant.reports.study.Answer;
import org.sextant.reports.study.BasisSentences;
import org.sextant.reports.study.StudyFigures;
import org.sextant.reports.tradespace.FactorEffects;
import org.sextant.reports.tradespace.TradeSpace;
import org.sextant.ui.figure.Figures;
import org.sextant.ui.review.Comments;
import org.sextant.ui.review.DecisionPanel;
import org.sextant.ui.widget.Headline;
import org.sextant.ui.widget.Widgets;

/** The answer in a sentence, the chart that shows it, the verdicts, and what it all rests on. */
@Route(value = "", layout = StudyPage.class)
class AnswerTab extends AnalysedTab {
    private static final int WORTH_EXPLORING = 6;

    private final Comments comments;
    private final DecisionPanel decision;

    AnswerTab(Runs runs, Analyses analyses, Comments comments, DecisionPanel decision) {
        super(runs, analyses);
        this.decision = decision;
        this.comments = comments;
    }

    @Override
    protected void keepUp(OpenStudy open, Run run, List<Run> attached) {
        decision.show(open.study(), run, true);
    }

    @Override
    protected void showAnalysed(OpenStudy open, Run run, StudyResults results) {
        var figures = new StudyFigures(results);
        var cards = new RunFigures(open, run, results, comments.of(open.id(), this));
        Answer answer = Answer.of(results);

        Div words = div("answer-words", new Headline(answer.headline()));
        words.add(
                row(Compliance.of(results).stream().map(Compliance.Mark::badge).toArray(Component[]::new)));
        answer.details().forEach(detail -> words.add(new Paragraph(detail)));
        Map<String, Caution> byText = new HashMap<>();
        results.cautions().forEach(caution -> byText.put(Words.unbroken(caution.text()), caution));
        answer.cautions()
                .forEach(text -> words.add(
                        byText.containsKey(text) ? new CautionNote(open, byText.get(text)) : span("caution", text)));
        words.add(keyInputs(open, results));
        if (results.cases().size() >= WORTH_EXPLORING) {
            words.add(Widgets.link(open.place("explore"), "Explore the trade space ›"));
        }
        Div top = div("card answer", words);
        figures.answerChart().ifPresent(chart -> top.add(new AnswerCharts(cards, figures, chart)));
        add(decision, top);

        figures.findings().forEach(table -> add(Figures.brief(table)));
        Stream.of(
                        figures.cautions(),
                        figures.complianceSummary(),
                        figures.sensorFailures(),
                        figures.failures(),
                        figures.published())
                .flatMap(Optional::stream)
                .forEach(table -> add(Figures.brief(table)));
        FactorEffects.of(new TradeSpace(results, Units.AS_TYPED)).ifPresent(effects -> {
            var card = cards.card(effects.bars());
            card.addComponentAtIndex(1, new Paragraph(Words.unbroken(effects.sentence())));
            add(card);
        });
        add(grounds(open, run, results, figures));
    }

    /** The numbers that the answer rests on most, each a link to its field. */
    private static Component keyInputs(OpenStudy open, StudyResults results) {
        Div links = div("row key-inputs");
        KeyInputs key = results.keyInputs();
        if (key != null) {
            key.inputs().stream()
                    .map(KeyInputs.Share::input)
                    .forEach(input -> links.add(
                            Widgets.link(open.fieldOf(input), Words.capitalised(BasisSentences.name(input)) + " ›")));
        }
        return links;
    }

    private static Component grounds(OpenStudy open, Run run, StudyResults results, StudyFigures figures) {
        var card = card("What it rests on");
        if (!results.description().isBlank()) {
            card.add(span("prose", results.description().strip()));
        }
        results.trajectoryFiles()
                .forEach(file -> card.add(span("muted prose", "Trajectory file: " + Words.trajectoryFile(file))));
        Table soft = figures.softInputs();
        if (!soft.rows().isEmpty()) {
            card.add(Figures.folded(
                    soft, row -> open.fieldOf(figures.softInputRows().get(row))));
        }
        card.add(
                Figures.folded(figures.metrics()),
                Figures.folded(
                        figures.inputs(), row -> open.fieldOf(results.inputs().get(row))),
                muted("Linear covariance analysis of " + Widgets.count(run.cases(), "case") + ": run " + run.number()
                        + " of revision " + run.revision() + ", started by "
                        + run.startedBy().name() + ", with engine "
                        + results.engine() + ". Inputs’ fingerprint: " + run.fingerprint() + "."));
        return card;
    }
}
