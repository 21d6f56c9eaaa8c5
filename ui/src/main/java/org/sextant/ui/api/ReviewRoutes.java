package org.sextant.ui.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.Page;
import org.sextant.domain.account.Actor;
import org.sextant.domain.review.Anchor;
import org.sextant.domain.review.Discussion;
import org.sextant.domain.review.DiscussionFilter;
import org.sextant.domain.review.Discussions;
import org.sextant.domain.review.Inbox;
import org.sextant.domain.review.Notice;
import org.sextant.domain.review.Review;
import org.sextant.domain.review.ReviewVerdict;
import org.sextant.domain.review.Reviews;
import org.sextant.domain.review.RunReview;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Review")
class ReviewRoutes {
    record ReviewRequest(
            @NotNull Set<@NotNull Long> reviewers, @Nullable String message) {}

    /** {@code decisionRevision} is the one that was read. Without it, the verdict is on the one that stood at the request. */
    record Remark(@Nullable String remark, @Nullable Integer decisionRevision) {}

    /** With no kind, the discussion is about the study as a whole. */
    record NewDiscussion(
            Anchor.@Nullable Kind kind,
            @Nullable String key,
            @Nullable Long runId,
            @NotNull String text) {}

    record Reply(@NotNull String text) {}

    record Resolved(@NotNull Boolean resolved) {}

    private final Reviews reviews;
    private final Discussions discussions;
    private final Inbox inbox;

    ReviewRoutes(Reviews reviews, Discussions discussions, Inbox inbox) {
        this.reviews = reviews;
        this.discussions = discussions;
        this.inbox = inbox;
    }

    @GetMapping("/studies/{id}/reviews")
    @Operation(summary = "List the reviews of all of a study's runs")
    Page<Review> listReviews(@AuthenticationPrincipal Actor actor, @PathVariable long id, PageQuery page) {
        return reviews.ofStudy(actor, id, page.paging());
    }

    @GetMapping("/runs/{run}/review")
    @Operation(summary = "Get a run's review state, decision and sign-offs")
    RunReview getReview(@AuthenticationPrincipal Actor actor, @PathVariable long run) {
        return reviews.ofRun(actor, run);
    }

    @PostMapping("/runs/{run}/review/requests")
    @Operation(summary = "Ask people to review a run")
    RunReview requestReview(
            @AuthenticationPrincipal Actor actor, @PathVariable long run, @Valid @RequestBody ReviewRequest request) {
        return reviews.request(actor, run, request.reviewers(), orEmpty(request.message()));
    }

    @DeleteMapping("/runs/{run}/review/requests/{reviewer}")
    @Operation(summary = "Withdraw a request that has had no answer")
    RunReview withdrawReview(
            @AuthenticationPrincipal Actor actor, @PathVariable long run, @PathVariable long reviewer) {
        return reviews.withdraw(actor, run, reviewer);
    }

    @PostMapping("/runs/{run}/review/approve")
    @Operation(summary = "Approve a run with its decision, for good")
    RunReview approve(@AuthenticationPrincipal Actor actor, @PathVariable long run, @RequestBody Remark verdict) {
        return reviews.answer(
                actor, run, ReviewVerdict.APPROVED, orEmpty(verdict.remark()), verdict.decisionRevision());
    }

    @PostMapping("/runs/{run}/review/request-changes")
    @Operation(summary = "Ask for changes")
    RunReview requestChanges(
            @AuthenticationPrincipal Actor actor, @PathVariable long run, @RequestBody Remark verdict) {
        return reviews.answer(
                actor, run, ReviewVerdict.CHANGES_REQUESTED, orEmpty(verdict.remark()), verdict.decisionRevision());
    }

    @GetMapping("/studies/{id}/discussions")
    @Operation(summary = "List a study's discussions, newest first")
    Page<Discussion> listDiscussions(
            @AuthenticationPrincipal Actor actor,
            @PathVariable long id,
            @RequestParam(defaultValue = "true") boolean includeResolved,
            PageQuery page) {
        return discussions.list(actor, id, new DiscussionFilter(null, includeResolved), page.paging());
    }

    @PostMapping("/studies/{id}/discussions")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Start a discussion on a study, an input, a case or a chart")
    Discussion startDiscussion(
            @AuthenticationPrincipal Actor actor, @PathVariable long id, @Valid @RequestBody NewDiscussion start) {
        return discussions.start(
                actor,
                id,
                new Anchor(
                        Objects.requireNonNullElse(start.kind(), Anchor.Kind.STUDY),
                        orEmpty(start.key()),
                        start.runId()),
                start.text());
    }

    @GetMapping("/discussions/{discussion}")
    @Operation(summary = "Get a discussion")
    Discussion getDiscussion(@AuthenticationPrincipal Actor actor, @PathVariable long discussion) {
        return discussions.get(actor, discussion);
    }

    @PostMapping("/discussions/{discussion}/comments")
    @Operation(summary = "Reply")
    Discussion reply(
            @AuthenticationPrincipal Actor actor, @PathVariable long discussion, @Valid @RequestBody Reply reply) {
        return discussions.reply(actor, discussion, reply.text());
    }

    @PutMapping("/discussions/{discussion}/resolved")
    @Operation(summary = "Resolve or reopen a discussion")
    Discussion setResolved(
            @AuthenticationPrincipal Actor actor, @PathVariable long discussion, @Valid @RequestBody Resolved wanted) {
        return discussions.setResolved(actor, discussion, wanted.resolved());
    }

    @GetMapping("/inbox")
    @Operation(summary = "List what waits for you")
    Page<Notice> listInbox(
            @AuthenticationPrincipal Actor actor,
            @RequestParam(defaultValue = "false") boolean includeDone,
            PageQuery page) {
        return inbox.list(actor, includeDone, page.paging());
    }

    @PostMapping("/inbox/{notice}/dismiss")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Mark a notice as done")
    void dismiss(@AuthenticationPrincipal Actor actor, @PathVariable long notice) {
        inbox.dismiss(actor, notice);
    }

    @PostMapping("/inbox/dismiss")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Mark all but requests for review as done")
    void dismissAll(@AuthenticationPrincipal Actor actor) {
        inbox.dismissAll(actor);
    }

    private static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }
}
