package org.sextant.domain.review;

import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.Change;
import org.sextant.domain.Event;
import org.sextant.domain.Page;
import org.sextant.domain.PagedQuery;
import org.sextant.domain.Paging;
import org.sextant.domain.RefusedException;
import org.sextant.domain.Text;
import org.sextant.domain.access.Audience;
import org.sextant.domain.access.Permissions;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.People;
import org.sextant.domain.account.Person;
import org.sextant.domain.item.Revisions;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.RunState;
import org.sextant.domain.run.Runs;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The owner asks named people to review one run, with the decision that rests on it. A verdict stays on the record for good. */
@Service
@Transactional
public class Reviews {
    private static final int MOST_REVIEWERS = 50;

    private final ReviewRow.Store reviews;
    private final EarlierVerdictRow.Store earlier;
    private final Decisions decisions;
    private final Runs runs;
    private final Revisions revisions;
    private final Notifier notifier;
    private final Permissions permissions;
    private final People people;
    private final EntityManager database;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Reviews(
            ReviewRow.Store reviews,
            EarlierVerdictRow.Store earlier,
            Decisions decisions,
            Runs runs,
            Revisions revisions,
            Notifier notifier,
            Permissions permissions,
            People people,
            EntityManager database,
            ApplicationEventPublisher events,
            Clock clock) {
        this.reviews = reviews;
        this.earlier = earlier;
        this.decisions = decisions;
        this.runs = runs;
        this.revisions = revisions;
        this.notifier = notifier;
        this.permissions = permissions;
        this.people = people;
        this.database = database;
        this.events = events;
        this.clock = clock;
    }

    public RunReview ofRun(Actor actor, long runId) {
        Run run = runs.get(actor, runId);
        return describe(run, decisions.revisions(actor, run.studyId()));
    }

    /** The reviews of all of a study's runs, the latest run's first. */
    public Page<Review> ofStudy(Actor actor, long studyId, Paging paging) {
        List<Decision> decided = decisions.revisions(actor, studyId);
        return new PagedQuery<>(database, ReviewRow.class)
                .where("x.studyId = :study", "study", studyId)
                .fetch("x.runId desc, x.id", paging)
                .map(row -> describe(row, runs.get(actor, row.runId), decided));
    }

    /** Shares the study with each reviewer who needs it. A request for changes stands until its author approves. */
    public RunReview request(Actor actor, long runId, Set<Long> reviewerIds, String message) {
        Run run = locked(actor, runId, Role.OWNER);
        long me = people.member(actor);
        String text = Text.optionalBlock("message", message, Text.NOTE_LIMIT);
        List<Decision> decided = decisions.revisions(actor, run.studyId());
        if (run.state() != RunState.FINISHED || run.analysisOf() != null) {
            throw RefusedException.conflict("Only a finished run can be reviewed.");
        }
        if (reviewerIds.isEmpty() || reviewerIds.size() > MOST_REVIEWERS) {
            throw RefusedException.invalid("reviewers", "Name from 1 to " + MOST_REVIEWERS + " reviewers.");
        }
        for (long id : new TreeSet<>(reviewerIds)) {
            Person reviewer = people.active("reviewers", id);
            if (isOwnWork(actor, run, decided, id)) {
                throw RefusedException.invalid(
                        "reviewers",
                        reviewer.name()
                                + " owns this study, saved these inputs, started this run or wrote the decision, and nobody reviews their own work.");
            }
            ReviewRow review = reviews.findByRunIdAndReviewerId(runId, id).orElseGet(() -> new ReviewRow(run, id));
            if (describe(review, run, decided).approves(restingOn(run, decided))) {
                throw RefusedException.invalid("reviewers", reviewer.name() + " has already approved this run.");
            }
            if (review.verdict == ReviewVerdict.APPROVED) {
                setAside(review);
            }
            if (permissions
                    .roleOf(id, run.studyId())
                    .filter(role -> role.includes(Role.REVIEWER))
                    .isEmpty()) {
                permissions.grant(run.studyId(), Audience.person(id), Role.REVIEWER);
                events.publishEvent(new Event.Action(
                        Change.Topic.SHARING, run.studyId(), me, "shared it with " + reviewer.name() + " as reviewer"));
            }
            review.ask(me, text, clock.instant(), decided.size());
            reviews.save(review);
            notifier.settleRequest(id, runId);
            notifier.send(me, id, Notice.Kind.REVIEW_REQUESTED, subject(run), text);
            record(me, run, "asked " + reviewer.name() + " to review run " + run.number());
        }
        return describe(run, decided);
    }

    /** Takes back a request that has had no answer. */
    public RunReview withdraw(Actor actor, long runId, long reviewerId) {
        Run run = locked(actor, runId, Role.OWNER);
        ReviewRow review = reviews.findByRunIdAndReviewerId(runId, reviewerId)
                .orElseThrow(() -> new RefusedException(
                        RefusedException.Reason.NOT_FOUND, "That person was not asked to review this run."));
        List<EarlierVerdictRow> given = earlier.findByReviewIdOrderById(review.id);
        if (review.verdict != ReviewVerdict.PENDING) {
            throw RefusedException.conflict("This reviewer has answered, and an answer stays on the record.");
        }
        if (given.isEmpty()) {
            reviews.delete(review);
        } else {
            EarlierVerdictRow last = given.get(given.size() - 1);
            review.answer(last.verdict, last.remark, last.decidedAt, last.decidedAtDecision);
            earlier.delete(last);
        }
        notifier.settleRequest(reviewerId, runId);
        record(
                people.member(actor),
                run,
                "withdrew the request that " + people.person(reviewerId).name() + " review run " + run.number());
        return ofRun(actor, runId);
    }

    /** Signs the run, and the decision as it stood when the actor was asked. */
    public RunReview approve(Actor actor, long runId, String remark) {
        return answer(actor, runId, ReviewVerdict.APPROVED, remark, null);
    }

    /** The remark must say what to change. The reviewer may still approve the run later. */
    public RunReview requestChanges(Actor actor, long runId, String remark) {
        return answer(actor, runId, ReviewVerdict.CHANGES_REQUESTED, remark, null);
    }

    /**
     * Gives a verdict, unless the decision has changed under the reviewer's eyes.
     *
     * @param decisionRead the revision of the run's decision that the reviewer has read, or 0 if it had none; null for
     *     the one that stood when they were asked
     */
    public RunReview answer(
            Actor actor, long runId, ReviewVerdict verdict, String remark, @Nullable Integer decisionRead) {
        Run run = locked(actor, runId, Role.REVIEWER);
        long me = people.member(actor);
        List<Decision> decided = decisions.revisions(actor, run.studyId());
        if (isOwnWork(actor, run, decided, me)) {
            throw RefusedException.forbidden("Nobody reviews their own work.");
        }
        ReviewRow review = reviews.findByRunIdAndReviewerId(runId, me)
                .orElseThrow(() -> RefusedException.forbidden("You were not asked to review this run."));
        Decision decision = restingOn(run, decided);
        if (describe(review, run, decided).approves(decision)) {
            throw RefusedException.conflict("You have approved this run, and an approval stands for good.");
        }
        if (decision != null
                && !decision.superseded()
                && decision.revision()
                        != Objects.requireNonNullElse(
                                decisionRead, Objects.requireNonNullElse(review.askedAtDecision, 0))) {
            throw RefusedException.conflict("The decision has changed, and is now at revision " + decision.revision()
                    + ". Read that, and give your verdict on it.");
        }
        if (verdict == ReviewVerdict.PENDING) {
            throw RefusedException.invalid("verdict", "Approve, or ask for changes.");
        }
        boolean approved = verdict == ReviewVerdict.APPROVED;
        String words = approved
                ? Text.optionalBlock("remark", remark, Text.NOTE_LIMIT)
                : Text.block("remark", remark, Text.NOTE_LIMIT);
        if (review.verdict == ReviewVerdict.APPROVED) {
            setAside(review);
        }
        review.answer(verdict, words, clock.instant(), decided.size());
        notifier.settleRequest(me, runId);
        notifier.send(
                me,
                permissions.owner(run.studyId()),
                approved ? Notice.Kind.APPROVED : Notice.Kind.CHANGES_REQUESTED,
                subject(run),
                words);
        record(
                me,
                run,
                (approved ? "approved run " : "asked for changes to run ")
                        + run.number()
                        + (decision == null || decision.superseded()
                                ? ""
                                : " and revision " + decision.revision() + " of the decision")
                        + (words.isEmpty() ? "" : ": " + words));
        return describe(run, decided);
    }

    private void setAside(ReviewRow review) {
        earlier.save(new EarlierVerdictRow(review));
        review.answer(ReviewVerdict.PENDING, "", null, null);
    }

    private static @Nullable Decision restingOn(Run run, List<Decision> decided) {
        return decided.stream()
                .filter(each -> each.runId() == run.id())
                .findFirst()
                .orElse(null);
    }

    private Run locked(Actor actor, long runId, Role needed) {
        people.member(actor);
        Run run = runs.get(actor, runId);
        permissions.requireAndLock(actor, run.studyId(), needed);
        return run;
    }

    private boolean isOwnWork(Actor actor, Run run, List<Decision> decided, long accountId) {
        Decision decision = restingOn(run, decided);
        return (decision != null && accountId == decision.author().id())
                || accountId == permissions.owner(run.studyId())
                || accountId == run.startedBy().id()
                || accountId
                        == revisions
                                .get(actor, run.studyId(), run.revision())
                                .author()
                                .id();
    }

    private static Notifier.Subject subject(Run run) {
        return new Notifier.Subject(run.studyId(), run.id(), null);
    }

    private void record(long me, Run run, String description) {
        events.publishEvent(new Event.Action(Change.Topic.REVIEW, run.studyId(), run.id(), me, description));
    }

    private RunReview describe(Run run, List<Decision> decided) {
        return RunReview.of(
                run,
                reviews.findByRunIdOrderById(run.id()).stream()
                        .map(row -> describe(row, run, decided))
                        .toList(),
                restingOn(run, decided));
    }

    private Review describe(ReviewRow row, Run run, List<Decision> decided) {
        return new Review(
                row.id,
                row.studyId,
                row.runId,
                run.number(),
                people.person(row.reviewerId),
                people.person(row.requestedBy),
                row.message,
                row.requestedAt,
                row.verdict,
                row.remark,
                row.decidedAt,
                run.stale() || (row.decidedAtDecision != null && row.decidedAtDecision != decided.size()),
                signed(row.decidedAtDecision, run, decided),
                earlier.findByReviewIdOrderById(row.id).stream()
                        .map(each -> new Review.EarlierVerdict(
                                each.verdict,
                                each.remark,
                                each.decidedAt,
                                signed(each.decidedAtDecision, run, decided)))
                        .toList());
    }

    /** A verdict is on the study's latest decision only if that rested on the run. */
    private static @Nullable Integer signed(@Nullable Integer latestThen, Run run, List<Decision> decided) {
        return decided.stream()
                        .anyMatch(each -> Objects.equals(latestThen, each.revision()) && each.runId() == run.id())
                ? latestThen
                : null;
    }
}
