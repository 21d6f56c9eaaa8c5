package org.sextant.ui.newstudy;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sextant.reports.proposal.Question;
import org.sextant.reports.proposal.StudyDraft;
import org.sextant.reports.proposal.Variable;
import org.sextant.ui.widget.Widgets;

/** The fields that choose inputs to vary, and their levels. */
final class SweepChoices extends Div {
    private static final int MOST = 6;

    private record Row(ComboBox<Variable> input, TextField levels, Div layout) {}

    private final List<Row> rows = new ArrayList<>();
    private List<Variable> offered = List.of();
    private int most = 1;

    SweepChoices(Runnable changed) {
        addClassName("stack");
        for (int index = 0; index < MOST; index++) {
            ComboBox<Variable> input = new ComboBox<>(index == 0 ? "Input to vary" : "Another input");
            input.setItemLabelGenerator(Variable::label);
            input.setClearButtonVisible(true);
            TextField levels = new TextField("Levels");
            levels.setHelperText("With units, parted by commas");
            levels.setMaxLength(2000);
            levels.setValueChangeMode(ValueChangeMode.LAZY);
            input.addValueChangeListener(change -> {
                if (change.isFromClient()) {
                    levels.setValue(input.getOptionalValue()
                            .map(Variable::suggestedLevels)
                            .orElse(""));
                    showRows();
                    changed.run();
                }
            });
            levels.addValueChangeListener(change -> {
                if (change.isFromClient()) {
                    changed.run();
                }
            });
            rows.add(new Row(input, levels, Widgets.div("pair", input, levels)));
            add(rows.get(index).layout());
        }
    }

    /** Offers the inputs that suit the question. What was chosen stays if it is still offered. */
    void offer(Question question, List<Variable> variables) {
        List<Variable> suited = variables.stream()
                .filter(variable -> switch (question) {
                    case PASS_LENGTH -> variable.address().matches("mission\\.passes\\..*\\.length");
                    case CROSSOVER, SOLVE -> variable.isContinuous();
                    default -> true;
                })
                .toList();
        most = question == Question.SWEEP ? MOST : 1;
        if (!suited.equals(offered)) {
            offered = suited;
            for (Row row : rows) {
                Optional<Variable> kept = row.input()
                        .getOptionalValue()
                        .flatMap(old -> suited.stream()
                                .filter(each -> each.address().equals(old.address()))
                                .findFirst());
                row.input().setItems(suited);
                row.input().setValue(kept.orElse(null));
                row.levels().setValue(kept.isPresent() ? row.levels().getValue() : "");
            }
            Row first = rows.get(0);
            suited.stream()
                    .filter(variable -> first.input().isEmpty()
                            && (question == Question.PASS_LENGTH
                                    || variable.address().equals("mission.trajectory.altitude")))
                    .findFirst()
                    .ifPresent(variable -> {
                        first.input().setValue(variable);
                        first.levels().setValue(variable.suggestedLevels());
                    });
        }
        showRows();
    }

    List<StudyDraft.Sweep> sweeps() {
        return rows.stream()
                .limit(most)
                .flatMap(row -> row.input().getOptionalValue().stream()
                        .map(variable ->
                                new StudyDraft.Sweep(variable, row.levels().getValue())))
                .toList();
    }

    private void showRows() {
        for (int index = 1; index < MOST; index++) {
            rows.get(index)
                    .layout()
                    .setVisible(index < most
                            && !(rows.get(index - 1).input().isEmpty()
                                    && rows.get(index).input().isEmpty()));
        }
    }
}
