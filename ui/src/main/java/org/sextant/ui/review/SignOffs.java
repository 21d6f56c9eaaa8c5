package org.sextant.ui.review;

import static org.sextant.ui.widget.Widgets.button;
import static org.sextant.ui.widget.Widgets.card;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.link;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.primary;
import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.row;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.Paging;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.Accounts;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.Person;
import org.sextant.domain.item.Item;
import org.sextant.domain.review.Decision;
import org.sextant.domain.review.Review;
import org.sextant.domain.review.ReviewVerdict;
import org.sextant.domain.review.Reviews;
import org.sextant.domain.review.RunReview;
import org.sextant.domain.run.Run;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.widget.Form;
import org.sextant.ui.widget.PeopleChoices;
import org.sextant.ui.widget.Timestamp;

/** Draws a study's reviews, and lets the owner ask for one and a reviewer give one. */
@SpringComponent
public class SignOffs {
    private static final int MOST_SHOWN = 100;

    private final CurrentActor actor;
    private final Reviews reviews;
    private final Accounts accounts;

    SignOffs(CurrentActor actor, Reviews reviews, Accounts accounts) {
        this.actor = actor;
        this.reviews = reviews;
        this.accounts = accounts;
    }

    /** The review of a finished run, and then those of the study's other runs. */
    public Component of(Item study, Run run) {
        RunReview review = reviews.ofRun(actor.get(), run.id());
        List<Component> actions = new ArrayList<>(List.of(ReviewBadges.of(review)));
        boolean owner = study.role() == Role.OWNER && !study.archived();
        if (owner) {
            actions.add(button("Ask for review", () -> ask(run)));
        }
        var card = card("Review of run " + run.number(), actions);
        if (review.reviews().isEmpty()) {
            card.add(muted(
                    owner
                            ? "Ask colleagues to approve this run and its decision. Their sign-offs go into its reports."
                            : "The owner has not asked anyone to review this run."));
        }
        review.reviews().forEach(each -> card.add(entry(each, study, review.decision())));
        List<Review> others = reviews.ofStudy(actor.get(), study.id(), Paging.first(MOST_SHOWN)).items().stream()
                .filter(each -> each.runId() != run.id())
                .toList();
        if (!others.isEmpty()) {
            card.add(new H3("Other runs"));
            others.forEach(each -> card.add(row(
                    link(
                            ScreenPaths.with(ScreenPaths.study(study.id(), "review"), "run", each.runId()),
                            "Run " + each.runNumber()),
                    new Span(each.reviewer().name()),
                    ReviewBadges.of(each))));
        }
        return card;
    }

    /** All that {@link #of} shows or acts on: while this stays equal, its drawing can stay too. */
    public List<Object> state(Item study, Run run) {
        return List.of(
                study.role(),
                study.archived(),
                run.id(),
                reviews.ofRun(actor.get(), run.id()),
                reviews.ofStudy(actor.get(), study.id(), Paging.first(MOST_SHOWN)));
    }

    /** Whether the actor was asked to review the run and has not answered. */
    public boolean awaitsMe(RunReview review) {
        return review.reviews().stream().anyMatch(each -> each.decision() == ReviewVerdict.PENDING && isMine(each));
    }

    private boolean isMine(Review review) {
        return actor.get() instanceof Actor.Member me
                && me.accountId() == review.reviewer().id();
    }

    private Component entry(Review review, Item study, @Nullable Decision decision) {
        Instant decidedAt = review.decidedAt();
        Div heading = row(
                span("strong", review.reviewer().name()),
                ReviewBadges.of(review),
                div("muted", new Timestamp(decidedAt != null ? decidedAt : review.requestedAt())));
        Div entry = div("thread", heading);
        if (decidedAt != null && decision != null) {
            heading.add(muted("· on " + subject(review.decisionRevision())));
        }
        if (!review.message().isEmpty()) {
            entry.add(span("muted prose", review.requestedBy().name() + " asked: " + review.message()));
        }
        if (!review.remark().isEmpty()) {
            entry.add(span("prose", review.remark()));
        }
        if (study.role() == Role.OWNER && review.decision() == ReviewVerdict.PENDING) {
            heading.add(quiet(
                    "Withdraw",
                    () -> reviews.withdraw(
                            actor.get(), review.runId(), review.reviewer().id())));
        }
        review.earlier()
                .forEach(each -> entry.add(div(
                        "muted",
                        new Text("Earlier, "
                                + (each.verdict() == ReviewVerdict.APPROVED ? "approved " : "asked for changes to ")
                                + subject(each.decisionRevision()) + " · "),
                        new Timestamp(each.decidedAt()),
                        span("prose", each.remark().isEmpty() ? "" : ": " + each.remark()))));
        if (isMine(review) && !review.approves(decision)) {
            int read = decision == null ? 0 : decision.revision();
            entry.add(row(
                    primary("Approve", () -> approve(review, read)),
                    button("Ask for changes", () -> askForChanges(review, read))));
        }
        return entry;
    }

    private static String subject(@Nullable Integer decisionRevision) {
        return decisionRevision == null
                ? "the run alone"
                : "the run and revision " + decisionRevision + " of the decision";
    }

    void ask(Run run) {
        var reviewers = new MultiSelectComboBox<Person>("Reviewers");
        PeopleChoices.fill(reviewers, accounts, actor.get());
        reviewers.setHelperText("The study is shared with them as reviewers, if it is not already");
        var message = new TextArea("Message");
        new Form(
                        "Send request",
                        () -> reviews.request(actor.get(), run.id(), PeopleChoices.ids(reviewers), message.getValue()))
                .field("reviewers", reviewers)
                .field("message", message)
                .openAs("Ask for a review of run " + run.number());
    }

    private void approve(Review review, int decisionRead) {
        var remark = new TextArea("Remark");
        remark.setHelperText("Optional. You sign " + subject(decisionRead == 0 ? null : decisionRead)
                + ", for good. It appears in the reports.");
        new Form(
                        "Approve run " + review.runNumber(),
                        () -> reviews.answer(
                                actor.get(), review.runId(), ReviewVerdict.APPROVED, remark.getValue(), decisionRead))
                .field("remark", remark)
                .openAs("Approve");
    }

    private void askForChanges(Review review, int decisionRead) {
        var remark = new TextArea("What should change?");
        new Form(
                        "Send",
                        () -> reviews.answer(
                                actor.get(),
                                review.runId(),
                                ReviewVerdict.CHANGES_REQUESTED,
                                remark.getValue(),
                                decisionRead))
                .field("remark", remark)
                .openAs("Ask for changes to run " + review.runNumber());
    }
}
