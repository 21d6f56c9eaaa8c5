package org.sextant.ui.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.account.Actor;
import org.sextant.domain.run.Analyses;
import org.sextant.domain.run.Run;
import org.sextant.engine.run.FurtherAnalysis;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/runs/{run}/analyses")
@Tag(name = "Runs")
class AnalysisRoutes {
    /** {@code of} is for a tornado, and {@code samples} and {@code seed} for a Monte Carlo check. */
    record NewAnalysis(
            @NotNull FurtherAnalysis.Kind kind,
            @Nullable String caseName,
            @Nullable String of,
            @Nullable Integer samples,
            @Nullable Integer seed) {}

    private final Analyses analyses;

    AnalysisRoutes(Analyses analyses) {
        this.analyses = analyses;
    }

    @PostMapping
    @ResponseStatus(HttpStatus.ACCEPTED)
    @Operation(summary = "Attach a breakdown, a tornado or a Monte Carlo check to a run; it is followed as a run is")
    ResponseEntity<Run> requestAnalysis(
            @AuthenticationPrincipal Actor actor, @PathVariable long run, @Valid @RequestBody NewAnalysis wanted) {
        return Bodies.queued(analyses.request(
                actor,
                run,
                new FurtherAnalysis(
                        wanted.kind(),
                        text(wanted.caseName()),
                        text(wanted.of()),
                        text(wanted.samples()),
                        text(wanted.seed()))));
    }

    @GetMapping
    @Operation(summary = "List the analyses that are attached to a run")
    List<Run> listAnalyses(@AuthenticationPrincipal Actor actor, @PathVariable long run) {
        return analyses.list(actor, run);
    }

    private static String text(@Nullable Object given) {
        return Objects.toString(given, "");
    }
}
