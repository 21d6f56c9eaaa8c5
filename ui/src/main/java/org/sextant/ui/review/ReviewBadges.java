package org.sextant.ui.review;

import com.vaadin.flow.component.html.Span;
import org.sextant.domain.review.Review;
import org.sextant.domain.review.RunReview;
import org.sextant.ui.widget.StatusColour;

/** Where a review stands, in a word or two. */
public final class ReviewBadges {
    private ReviewBadges() {}

    /** Hidden if no review was asked for. */
    public static Span of(RunReview review) {
        return switch (review.state()) {
            case NOT_REQUESTED -> hidden();
            case IN_REVIEW -> badge(StatusColour.INFO, "In review", review.outdated());
            case CHANGES_REQUESTED -> badge(StatusColour.BAD, "Changes requested", review.outdated());
            case APPROVED -> badge(StatusColour.GOOD, "Approved", review.outdated());
        };
    }

    /** How far the decision that rests on the run is signed. */
    public static Span ofDecision(RunReview review) {
        if (review.decisionApproved()) {
            return badge(StatusColour.GOOD, "Signed", review.outdated());
        }
        return review.state() == RunReview.State.IN_REVIEW
                ? StatusColour.INFO.badge("Waits for signatures")
                : StatusColour.NEUTRAL.badge("Not signed");
    }

    static Span of(Review review) {
        return switch (review.decision()) {
            case PENDING -> badge(StatusColour.INFO, "Waiting", review.outdated());
            case CHANGES_REQUESTED -> badge(StatusColour.BAD, "Changes requested", review.outdated());
            case APPROVED -> badge(StatusColour.GOOD, "Approved", review.outdated());
        };
    }

    private static Span badge(StatusColour colour, String text, boolean outdated) {
        return outdated ? StatusColour.WARNING.badge(text + ", outdated") : colour.badge(text);
    }

    private static Span hidden() {
        var nothing = new Span();
        nothing.setVisible(false);
        return nothing;
    }
}
