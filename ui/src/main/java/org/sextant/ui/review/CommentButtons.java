package org.sextant.ui.review;

import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.row;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.shared.Registration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.sextant.domain.Paging;
import org.sextant.domain.review.Anchor;
import org.sextant.domain.review.DiscussionFilter;
import org.sextant.ui.widget.Feedback;

/** Buttons that count and open the comments on single inputs, cases and charts. One query serves them all. */
public final class CommentButtons {
    private record Topic(Anchor.Kind kind, String key) {
        static Topic of(Anchor anchor) {
            return new Topic(anchor.kind(), anchor.key());
        }
    }

    private final StudyDiscussions conversation;
    private final Map<Button, Topic> shown = new HashMap<>();
    private Map<Topic, Integer> counts = Map.of();
    private Registration watch = () -> {};

    CommentButtons(StudyDiscussions conversation) {
        this.conversation = conversation;
    }

    /**
     * A button for the comments on one thing. It is hidden from the holder of a read-only link.
     *
     * @param label what the thing is called on the screen
     */
    public Button button(Anchor anchor, String label) {
        Button button = quiet("", () -> open(anchor, label));
        button.setIcon(VaadinIcon.COMMENT_O.create());
        button.addClassName("comment-button");
        button.setAriaLabel("Comments on " + label);
        button.getElement().setAttribute("title", "Comments");
        button.setVisible(conversation.readable());
        button.addAttachListener(attach -> {
            shown.put(button, Topic.of(anchor));
            showCount(button, Topic.of(anchor));
        });
        button.addDetachListener(detach -> shown.remove(button));
        return button;
    }

    void follow(Component owner) {
        if (conversation.readable()) {
            watch = conversation.onChange(owner, this::recount);
            recount();
        }
    }

    void retire() {
        watch.remove();
    }

    private void open(Anchor anchor, String label) {
        Dialog dialog = Feedback.dialog("Comments on " + label);
        dialog.setCloseOnOutsideClick(false);
        dialog.add(new Threads(conversation, anchor, same -> row()));
        dialog.open();
    }

    private void recount() {
        counts = conversation.list(DiscussionFilter.OPEN, Paging.first(Paging.MAX_LIMIT)).items().stream()
                .collect(Collectors.toMap(
                        thread -> Topic.of(thread.anchor()),
                        thread -> thread.comments().size(),
                        Integer::sum));
        shown.forEach(this::showCount);
    }

    private void showCount(Button button, Topic topic) {
        int count = counts.getOrDefault(topic, 0);
        button.setText(count == 0 ? "" : Integer.toString(count));
        button.setClassName("has-comments", count > 0);
    }
}
