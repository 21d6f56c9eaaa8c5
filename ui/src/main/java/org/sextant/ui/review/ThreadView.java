package org.sextant.ui.review;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.row;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Article;
import com.vaadin.flow.component.html.Div;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sextant.domain.account.Person;
import org.sextant.domain.review.Comment;
import org.sextant.domain.review.Discussion;
import org.sextant.ui.widget.StatusColour;
import org.sextant.ui.widget.Timestamp;

/** One thread: what it is about, its comments, and a reply. */
final class ThreadView extends Article {
    private static final Pattern MENTION =
            Pattern.compile("(?<![\\w@])@[a-z0-9][a-z0-9._-]*[a-z0-9]", Pattern.CASE_INSENSITIVE);

    private final Div comments = div("stack tight");
    private final Button resolve;
    private boolean resolved;

    ThreadView(StudyDiscussions conversation, long id, Component subject) {
        addClassName("thread");
        resolve = quiet(
                "Resolve", () -> show(conversation.discussions().setResolved(conversation.actor(), id, !resolved)));
        add(subject, comments);
        if (conversation.writable()) {
            var commentField = new CommentField(
                    conversation,
                    "Your reply",
                    "Send reply",
                    text -> show(conversation.discussions().reply(conversation.actor(), id, text)));
            commentField.setVisible(false);
            Button reply = quiet("Reply", () -> {
                commentField.setVisible(!commentField.isVisible());
                commentField.focus();
            });
            add(row(reply, resolve), commentField);
        }
    }

    void show(Discussion thread) {
        resolved = thread.resolved();
        resolve.setText(resolved ? "Reopen" : "Resolve");
        setClassName("resolved", resolved);
        Div heading = row();

        Person resolvedBy = thread.resolvedBy();
        if (resolvedBy != null) {
            heading.add(StatusColour.GOOD.badge("Resolved by " + resolvedBy.name()));
        }
        comments.removeAll();
        comments.add(heading);
        for (Comment comment : thread.comments()) {
            comments.add(div(
                    "comment",
                    row(span("strong", comment.author().name()), div("muted", new Timestamp(comment.writtenAt()))),
                    withMentions(comment.text())));
        }
    }

    private static Component withMentions(String text) {
        Div words = div("prose");
        Matcher mention = MENTION.matcher(text);
        int from = 0;
        while (mention.find()) {
            words.add(new Text(text.substring(from, mention.start())), span("mention", mention.group()));
            from = mention.end();
        }
        words.add(new Text(text.substring(from)));
        return words;
    }
}
