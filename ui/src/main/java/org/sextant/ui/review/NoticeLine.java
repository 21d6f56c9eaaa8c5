package org.sextant.ui.review;

import static org.sextant.ui.widget.Blocks.div;
import static org.sextant.ui.widget.Blocks.link;
import static org.sextant.ui.widget.Blocks.span;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import org.sextant.domain.review.Notice;
import org.sextant.ui.session.Places;
import org.sextant.ui.widget.When;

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
        add(words, div("muted", new When(notice.sentAt())));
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
        String review = Places.study(notice.itemId(), "review");
        if (discussionId != null) {
            return Places.with(review, "discussion", discussionId);
        }
        if (runId == null) {
            return Places.item(notice.itemKind(), notice.itemId());
        }
        return notice.kind() == Notice.Kind.REVIEW_REQUESTED
                ? Places.run(notice.itemId(), runId)
                : Places.with(review, "run", runId);
    }
}
