package org.sextant.ui.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.Page;
import org.sextant.domain.Paging;
import org.sextant.domain.account.Actor;
import org.sextant.domain.run.QueueStatus;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.RunState;
import org.sextant.domain.run.Runs;
import org.sextant.engine.result.CaseResult;
import org.sextant.reports.study.Answer;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Runs")
class RunRoutes {
    private final Runs runs;

    RunRoutes(Runs runs) {
        this.runs = runs;
    }

    @PostMapping("/studies/{id}/runs")
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(summary = "Queue a run of a study's latest revision")
    ResponseEntity<Run> startRun(@AuthenticationPrincipal Actor actor, @PathVariable long id) {
        return Bodies.queued(runs.start(actor, id));
    }

    @GetMapping("/studies/{id}/runs")
    @Operation(summary = "List a study's runs, newest first")
    Page<Run> listStudyRuns(@AuthenticationPrincipal Actor actor, @PathVariable long id, PageQuery page) {
        return runs.list(actor, id, page.paging());
    }

    @GetMapping("/runs")
    @Operation(summary = "List the runs that you can see, the active ones first")
    Page<Run> listRuns(
            @AuthenticationPrincipal Actor actor,
            @RequestParam(required = false) @Nullable Set<RunState> state,
            PageQuery page) {
        return runs.all(actor, state == null || state.isEmpty() ? EnumSet.allOf(RunState.class) : state, page.paging());
    }

    @GetMapping("/queue")
    @Operation(summary = "Tell whether work waits while no worker is alive")
    QueueStatus getQueue(@AuthenticationPrincipal Actor actor) {
        return runs.queue(actor);
    }

    @GetMapping("/runs/{run}")
    @Operation(summary = "Get a run's state and progress")
    Run getRun(@AuthenticationPrincipal Actor actor, @PathVariable long run) {
        return runs.get(actor, run);
    }

    @PostMapping("/runs/{run}/cancel")
    @Operation(summary = "Cancel a run")
    Run cancelRun(@AuthenticationPrincipal Actor actor, @PathVariable long run) {
        return runs.cancel(actor, run);
    }

    @PostMapping("/runs/{run}/repeat")
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(summary = "Queue a new run with this run's inputs")
    ResponseEntity<Run> repeatRun(@AuthenticationPrincipal Actor actor, @PathVariable long run) {
        return Bodies.queued(runs.repeat(actor, run));
    }

    @DeleteMapping("/runs/{run}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a run that has ended and has no review")
    void deleteRun(@AuthenticationPrincipal Actor actor, @PathVariable long run) {
        runs.delete(actor, run);
    }

    @GetMapping("/runs/{run}/answer")
    @Operation(summary = "Get the answer in words")
    Answer getAnswer(@AuthenticationPrincipal Actor actor, @PathVariable long run) {
        return Answer.of(runs.results(actor, run));
    }

    @GetMapping("/runs/{run}/cases")
    @Operation(summary = "List the metrics of the cases that are done so far")
    Page<CaseSummary> listCases(@AuthenticationPrincipal Actor actor, @PathVariable long run, PageQuery page) {
        Paging paging = page.paging();
        List<CaseResult> cases = runs.cases(actor, run);
        return new Page<>(
                cases.stream()
                        .skip(paging.offset())
                        .limit(paging.limit())
                        .map(CaseSummary::of)
                        .toList(),
                cases.size());
    }

    @GetMapping("/runs/{run}/changes/{other}")
    @Operation(summary = "Show only the inputs that differ between two runs")
    List<InputDifference> compareRuns(
            @AuthenticationPrincipal Actor actor, @PathVariable long run, @PathVariable long other) {
        return InputDifference.of(runs.compare(actor, run, other));
    }

    record CaseSummary(
            int index,
            String name,
            Map<String, String> levels,
            @Nullable String failure,
            Map<String, Double> values) {
        static CaseSummary of(CaseResult result) {
            return new CaseSummary(result.index(), result.name(), result.levels(), result.failure(), result.values());
        }
    }
}
