package org.sextant.ui.study;

import static org.sextant.ui.widget.Blocks.card;
import static org.sextant.ui.widget.Blocks.div;
import static org.sextant.ui.widget.Blocks.muted;
import static org.sextant.ui.widget.Blocks.row;
import static org.sextant.ui.widget.Blocks.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.Runs;
import org.sextant.engine.result.Caution;
import org.sextant.engine.result.StudyResults;
import org.sextant.reports.figure.Table;
import org.sextant.reports.figure.Units;
import org.sextant.reports.study.Answer;
import org.sextant.reports.study.StudyFigures;
import org.sextant.reports.tradespace.FactorEffects;
import org.sextant.reports.tradespace.TradeSpace;
import org.sextant.ui.figure.Figures;
import org.sextant.ui.review.Comments;
import org.sextant.ui.widget.Blocks;
import org.sextant.ui.widget.Headline;

/** The answer in a sentence, the chart that shows it, the verdicts, and what it all rests on. */
@Route(value = "", layout = StudyPage.class)
class AnswerTab extends ResultsTab {
    private static final int WORTH_EXPLORING = 6;

    private final Comments comments;

    AnswerTab(Runs runs, Comments comments) {
        super(runs);
        this.comments = comments;
    }

    @Override
    protected void showResults(OpenStudy open, Run run, StudyResults results) {
        var figures = new StudyFigures(results);
        var cards = new RunFigures(open, run, results, comments.of(open.id(), this));
        Answer answer = Answer.of(results);

        Div words = div("answer-words", new Headline(answer.headline()));
        words.add(
                row(Compliance.of(results).stream().map(Compliance.Mark::badge).toArray(Component[]::new)));
        answer.details().forEach(detail -> words.add(new Paragraph(detail)));
        Map<String, Caution> byText = new HashMap<>();
        results.cautions().forEach(caution -> byText.put(caution.text(), caution));
        answer.cautions()
                .forEach(text -> words.add(
                        byText.containsKey(text) ? new CautionNote(open, byText.get(text)) : span("caution", text)));
        if (results.cases().size() >= WORTH_EXPLORING) {
            words.add(Blocks.link(open.place("explore"), "Explore the trade space ›"));
        }
        Div top = div("card answer", words);
        figures.answerChart().ifPresent(chart -> top.add(new AnswerCharts(cards, figures, chart)));
        add(top);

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
            card.addComponentAtIndex(1, new Paragraph(effects.sentence()));
            add(card);
        });
        add(grounds(run, results, figures));
    }

    private static Component grounds(Run run, StudyResults results, StudyFigures figures) {
        var card = card("What it rests on");
        if (!results.description().isBlank()) {
            card.add(span("prose", results.description().strip()));
        }
        Table soft = figures.softInputs();
        if (!soft.rows().isEmpty()) {
            card.add(Figures.folded(soft));
        }
        card.add(
                Figures.folded(figures.metrics()),
                Figures.folded(figures.inputs()),
                muted("Linear covariance analysis of " + Blocks.count(run.cases(), "case") + ": run " + run.number()
                        + " of revision " + run.revision() + ", started by "
                        + run.startedBy().name() + ", with engine "
                        + results.engine() + ". Inputs’ fingerprint: " + run.fingerprint() + "."));
        return card;
    }
}
