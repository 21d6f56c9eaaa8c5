package org.sextant.domain.review;

import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sextant.domain.Change;
import org.sextant.domain.Event;
import org.sextant.domain.RefusedException;
import org.sextant.domain.Text;
import org.sextant.domain.access.Permissions;
import org.sextant.domain.access.Role;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.People;
import org.sextant.domain.item.Items;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.Runs;
import org.sextant.engine.parameter.Spelling;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.StudyResults;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A study's decision and its revisions. Editors write it, and whoever can read the study reads it. */
@Service
@Transactional
public class Decisions {
    private static final int MOST_REVISIONS = 200;

    private final DecisionRow.Store decisions;
    private final Items items;
    private final Runs runs;
    private final Permissions permissions;
    private final People people;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Decisions(
            DecisionRow.Store decisions,
            Items items,
            Runs runs,
            Permissions permissions,
            People people,
            ApplicationEventPublisher events,
            Clock clock) {
        this.decisions = decisions;
        this.items = items;
        this.runs = runs;
        this.permissions = permissions;
        this.people = people;
        this.events = events;
        this.clock = clock;
    }

    /** Every revision, the latest first. */
    public List<Decision> revisions(Actor actor, long studyId) {
        permissions.requireReader(actor, studyId);
        List<DecisionRow> rows = decisions.findByStudyIdOrderByRevisionDesc(studyId);
        Map<Long, Integer> numbers = new HashMap<>();
        return rows.stream()
                .map(row -> new Decision(
                        studyId,
                        row.revision,
                        row.runId,
                        numbers.computeIfAbsent(
                                row.runId, id -> runs.get(actor, id).number()),
                        row.chosenCase,
                        row.reasons,
                        row.conditions,
                        row.risks,
                        people.person(row.authorId),
                        row.savedAt,
                        row.revision < rows.size()))
                .toList();
    }

    public Optional<Decision> latest(Actor actor, long studyId) {
        return revisions(actor, studyId).stream().findFirst();
    }

    /**
     * Saves a new revision that rests on a finished run, unless nothing has changed. It outdates the verdicts given so far.
     *
     * @param baseRevision the revision that the edit started from, or 0 for the first
     */
    public Decision save(Actor actor, long runId, int baseRevision, Decision.Words typed) {
        people.member(actor);
        Run run = runs.get(actor, runId);
        long me = permissions.requireAndLock(actor, run.studyId(), Role.EDITOR);
        if (items.get(actor, run.studyId()).archived()) {
            throw RefusedException.conflict("This study is archived. Its owner can bring it back.");
        }
        if (run.analysisOf() != null) {
            throw RefusedException.conflict("This is an analysis. A decision rests on the run that it is attached to.");
        }
        Decision.Words words = checked(typed, runs.results(actor, runId));
        Optional<Decision> latest = latest(actor, run.studyId());
        int revision = latest.map(Decision::revision).orElse(0);
        if (baseRevision != revision) {
            throw RefusedException.conflict(latest.map(theirs -> theirs.author().name() + " has saved revision "
                            + revision + " of the decision. Read it, and start from that.")
                    .orElse("This study has no decision yet, so start from revision 0."));
        }
        if (latest.isPresent()
                && latest.get().runId() == runId
                && latest.get().words().equals(words)) {
            return latest.get();
        }
        if (revision >= MOST_REVISIONS) {
            throw RefusedException.conflict("This decision has " + MOST_REVISIONS
                    + " revisions, which is the limit. Go on in a copy of the study.");
        }
        decisions.save(new DecisionRow(run, revision + 1, words, me, clock.instant()));
        events.publishEvent(new Event.Action(
                Change.Topic.REVIEW,
                run.studyId(),
                runId,
                me,
                "saved revision " + (revision + 1) + " of the decision, on run " + run.number()));
        return latest(actor, run.studyId()).orElseThrow();
    }

    private static Decision.Words checked(Decision.Words typed, StudyResults results) {
        String name = typed.chosenCase();
        if (!name.isEmpty()
                && !results.caseNamed(name).map(CaseResult::succeeded).orElse(false)) {
            throw RefusedException.invalid(
                    "chosenCase",
                    results.caseNamed(name).isPresent()
                            ? "That case failed to run, so nothing supports it."
                            : "The run has no such case. "
                                    + Spelling.suggest(
                                            Text.excerpt(name),
                                            results.cases().stream()
                                                    .map(CaseResult::name)
                                                    .toList()));
        }
        return new Decision.Words(
                name,
                Text.block("reasons", typed.reasons(), Text.NOTE_LIMIT),
                Text.optionalBlock("conditions", typed.conditions(), Text.NOTE_LIMIT),
                Text.optionalBlock("risks", typed.risks(), Text.NOTE_LIMIT));
    }
}
