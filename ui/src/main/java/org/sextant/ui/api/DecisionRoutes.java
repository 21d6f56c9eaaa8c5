package org.sextant.ui.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.account.Actor;
import org.sextant.domain.review.Decision;
import org.sextant.domain.review.Decisions;
import org.sextant.domain.run.Analyses;
import org.sextant.reports.study.DecisionDraft;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Review")
class DecisionRoutes {
    /** {@code baseRevision} is the revision that the edit started from, and 0 for the first. */
    record NewDecision(
            int baseRevision,
            @NotNull String chosenCase,
            @NotNull String reasons,
            @Nullable String conditions,
            @Nullable String risks) {}

    private final Decisions decisions;
    private final Analyses analyses;

    DecisionRoutes(Decisions decisions, Analyses analyses) {
        this.decisions = decisions;
        this.analyses = analyses;
    }

    @GetMapping("/studies/{id}/decisions")
    @Operation(summary = "List the revisions of a study's decision, the one that stands first")
    List<Decision> listDecisions(@AuthenticationPrincipal Actor actor, @PathVariable long id) {
        return decisions.revisions(actor, id);
    }

    @GetMapping("/runs/{run}/decision/draft")
    @Operation(summary = "Get a decision computed from a run's results, to edit")
    DecisionDraft getDecisionDraft(@AuthenticationPrincipal Actor actor, @PathVariable long run) {
        return DecisionDraft.of(analyses.results(actor, run));
    }

    @PutMapping("/runs/{run}/decision")
    @Operation(summary = "Save a revision of the study's decision, resting on this run")
    Decision saveDecision(
            @AuthenticationPrincipal Actor actor, @PathVariable long run, @Valid @RequestBody NewDecision wanted) {
        return decisions.save(
                actor,
                run,
                wanted.baseRevision(),
                new Decision.Words(
                        wanted.chosenCase(),
                        wanted.reasons(),
                        Objects.requireNonNullElse(wanted.conditions(), ""),
                        Objects.requireNonNullElse(wanted.risks(), "")));
    }
}
