package org.sextant.ui.review;

import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.row;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sextant.domain.account.Person;
import org.sextant.ui.widget.Form;

/** Where a comment is written. After an {@code @} it offers colleagues to mention. */
final class CommentField extends Div {
    private static final Pattern OPEN_MENTION = Pattern.compile("(?<![\\w@])@([\\w.-]{0,40})\\z");

    private final StudyDiscussions conversation;
    private final TextArea text = new TextArea();
    private final Div suggestions = row();

    CommentField(StudyDiscussions conversation, String label, String action, Consumer<String> send) {
        this.conversation = conversation;
        text.setAriaLabel(label);
        text.setPlaceholder(label + ". Type @ to mention someone who can see this study.");
        text.setValueChangeMode(ValueChangeMode.TIMEOUT);
        text.addValueChangeListener(change -> suggest(change.getValue()));
        var form = new Form(action, () -> {
            send.accept(text.getValue());
            text.clear();
        });
        form.addClassName("composer");
        add(form.field("comment", text).with(suggestions));
    }

    void focus() {
        text.focus();
    }

    private void suggest(String typed) {
        suggestions.removeAll();
        Matcher mention = OPEN_MENTION.matcher(typed);
        if (!mention.find()) {
            return;
        }
        String before = typed.substring(0, mention.start());
        for (Person person : conversation.people(mention.group(1))) {
            suggestions.add(quiet(person.name() + " @" + person.username(), () -> {
                text.setValue(before + "@" + person.username() + " ");
                text.focus();
            }));
        }
    }
}
