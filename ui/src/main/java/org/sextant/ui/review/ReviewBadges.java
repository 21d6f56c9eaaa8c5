package org.sextant.ui.review;

import com.vaadin.flow.component.html.Span;
import org.sextant.domain.review.Review;
import org.sextant.domain.review.RunReview;
import org.sextant.ui.widget.Tone;

/** Where a review stands, in a word or two. */
public final class ReviewBadges {
    private ReviewBadges() {}

    /** Hidden if no review was asked for. */
    public static Span of(RunReview review) {
        return switch (review.state()) {
            case NOT_REQUESTED -> hidden();
            case IN_REVIEW -> badge(Tone.INFO, "In review", review.outdated());
            case CHANGES_REQUESTED -> badge(Tone.BAD, "Changes requested", review.outdated());
            case APPROVED -> badge(Tone.GOOD, "Approved", review.outdated());
        };
    }

    /** How far the decision that rests on the run is signed. */
    public static Span ofDecision(RunReview review) {
        if (review.decisionApproved()) {
            return badge(Tone.GOOD, "Signed", review.outdated());
        }
        return review.state() == RunReview.State.IN_REVIEW
                ? Tone.INFO.badge("Waits for signatures")
                : Tone.NEUTRAL.badge("Not signed");
    }

    static Span of(Review review) {
        return switch (review.decision()) {
            case PENDING -> badge(Tone.INFO, "Waiting", review.outdated());
            case CHANGES_REQUESTED -> badge(Tone.BAD, "Changes requested", review.outdated());
            case APPROVED -> badge(Tone.GOOD, "Approved", review.outdated());
        };
    }

    private static Span badge(Tone tone, String text, boolean outdated) {
        return outdated ? Tone.WARNING.badge(text + ", outdated") : tone.badge(text);
    }

    private static Span hidden() {
        var nothing = new Span();
        nothing.setVisible(false);
        return nothing;
    }
}
