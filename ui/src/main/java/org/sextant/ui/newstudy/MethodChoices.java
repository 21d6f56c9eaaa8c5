package org.sextant.ui.newstudy;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import org.sextant.reports.proposal.Question;
import org.sextant.reports.proposal.StudyDraft;

/** The fields that only one question has: how a suite is selected, or how a sweep is sampled. */
final class MethodChoices extends Div {
    private final Select<String> minimise = new Select<>();
    private final TextField failingAt = new TextField("Fail each sensor at");
    private final IntegerField samples = new IntegerField("Cases to sample");

    MethodChoices(Runnable changed) {
        addClassName("pair");
        minimise.setLabel("Minimise");
        minimise.setItems("mass", "power", "cost");
        minimise.setValue("mass");
        minimise.addValueChangeListener(change -> changed.run());
        failingAt.setHelperText("A time, such as start. Leave it empty to fail none");
        failingAt.setMaxLength(100);
        failingAt.setValueChangeMode(ValueChangeMode.LAZY);
        failingAt.addValueChangeListener(change -> changed.run());
        samples.setHelperText(
                "A Latin hypercube between each input's first and last level. Leave it empty to run every combination");
        samples.setValueChangeMode(ValueChangeMode.LAZY);
        samples.addValueChangeListener(change -> changed.run());
        add(minimise, failingAt, samples);
    }

    void offer(Question question) {
        setVisible(question == Question.SELECT || question == Question.SWEEP);
        minimise.setVisible(question == Question.SELECT);
        failingAt.setVisible(question == Question.SELECT);
        samples.setVisible(question == Question.SWEEP);
    }

    StudyDraft.Method method() {
        return new StudyDraft.Method(
                minimise.getValue(), failingAt.getValue().strip(), samples.isVisible() ? samples.getValue() : null);
    }
}
