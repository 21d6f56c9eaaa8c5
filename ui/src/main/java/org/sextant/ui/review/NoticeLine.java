package org.sextant.ui.review;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.link;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import org.sextant.domain.review.Notice;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.widget.Timestamp;

/** Who did what to which item, with a link to it. */
public final class NoticeLine extends Div {
    public NoticeLine(Notice notice) {
        addClassName("row");
        Anchor item = link(place(notice), notice.itemName());
        Div words = div(
                "grow", new Paragraph(span("strong", notice.from().name()), new Text(" " + deed(notice) + " "), item));
        if (notice.kind() != Notice.Kind.SHARED && !notice.text().isEmpty()) {
            words.add(span("muted prose", notice.text()));
        }
        add(words, div("muted", new Timestamp(notice.sentAt())));
    }

    private static String deed(Notice notice) {
        return switch (notice.kind()) {
            case REVIEW_REQUESTED -> "asks you to review";
            case APPROVED -> "approved";
            case CHANGES_REQUESTED -> "asks for changes to";
            case MENTIONED -> "mentioned you in";
            case COMMENTED -> "commented on";
            case SHARED -> "made you " + notice.text() + " of";
        };
    }

    /** A reviewer starts from the run's answer; everyone else goes straight to what was said. */
    private static String place(Notice notice) {
        Long runId = notice.runId();
        Long discussionId = notice.discussionId();
        String review = ScreenPaths.study(notice.itemId(), "review");
        if (discussionId != null) {
            return ScreenPaths.with(review, "discussion", discussionId);
        }
        if (runId == null) {
            return ScreenPaths.item(notice.itemKind(), notice.itemId());
        }
        return notice.kind() == Notice.Kind.REVIEW_REQUESTED
                ? ScreenPaths.run(notice.itemId(), runId)
                : ScreenPaths.with(review, "run", runId);
    }
}
