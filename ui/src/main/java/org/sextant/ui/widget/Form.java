package org.sextant.ui.widget;

import static org.sextant.ui.widget.Widgets.button;
import static org.sextant.ui.widget.Widgets.primary;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldBase;
import java.util.HashMap;
import java.util.Map;
import org.sextant.domain.RefusedException;
import org.sextant.engine.document.InvalidInputException;

/** A few fields and one action. A refusal shows beside the field that it names, and what was typed stays. */
public final class Form extends Div {
    private final Map<String, HasValidation> fields = new HashMap<>();
    private final Div refusal = new Div();
    private final Button submit;
    private Runnable afterwards = () -> {};

    public Form(String label, Runnable action) {
        addClassName("form");
        submit = primary(label, () -> attempt(action));
        add(refusal, submit);
    }

    /** Adds a field under the name by which a refusal would point to it. Enter in a one-line field submits. */
    public <F extends Component & HasValidation> Form field(String name, F field) {
        fields.put(name, field);
        if (field instanceof TextField || field instanceof PasswordField) {
            field.getElement()
                    .addEventListener("keydown", event -> submit.click())
                    .setFilter("event.key === 'Enter'")
                    .synchronizeProperty("value");
        }
        return with(field);
    }

    /** Adds anything else, after what is there. */
    public Form with(Component... content) {
        for (Component each : content) {
            addComponentAtIndex(indexOf(refusal), each);
        }
        return this;
    }

    /** Shows the form in a dialog, which closes once the action succeeds. */
    public Dialog openAs(String title) {
        Dialog dialog = Feedback.dialog(title);
        dialog.setWidth("30rem");
        dialog.setCloseOnOutsideClick(false);
        dialog.getFooter().removeAll();
        dialog.getFooter().add(button("Cancel", dialog::close), submit);
        dialog.add(this);
        afterwards = dialog::close;
        dialog.open();
        getChildren().findFirst().ifPresent(first -> {
            if (first instanceof TextFieldBase<?, ?> field) {
                field.focus();
            }
        });
        return dialog;
    }

    private void attempt(Runnable action) {
        refusal.removeAll();
        fields.values().forEach(field -> field.setInvalid(false));
        try {
            action.run();
            afterwards.run();
        } catch (RefusedException refused) {
            HasValidation field = refused.field().map(fields::get).orElse(null);
            if (field == null) {
                refusal.add(StatusColour.BAD.banner(refused.getMessage()));
            } else {
                ((Component) field).setVisible(true);
                field.setErrorMessage(refused.getMessage());
                field.setInvalid(true);
            }
        } catch (InvalidInputException invalid) {
            refusal.add(new ProblemList(invalid.problems()));
        }
    }
}
