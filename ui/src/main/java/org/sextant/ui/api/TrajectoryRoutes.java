package org.sextant.ui.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.account.Actor;
import org.sextant.domain.trajectory.TrajectoryImports;
import org.sextant.domain.trajectory.UploadedTrajectory;
import org.sextant.engine.track.Survey;
import org.sextant.engine.track.TableConventions;
import org.sextant.engine.track.TrajectoryFile;
import org.sextant.reports.proposal.ChosenPart;
import org.sextant.reports.proposal.Proposals;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(
        path = "/api/v1/trajectories",
        consumes = {MediaType.APPLICATION_OCTET_STREAM_VALUE, Bodies.PLAIN})
@Tag(name = "Trajectories")
class TrajectoryRoutes {
    /** The file's name, and what a plain table does not say about itself. */
    @ParameterObject
    record FileQuery(
            @Nullable String fileName,
            @Nullable String centre,
            @Nullable String frame,
            @Nullable String timeScale,
            @Nullable String unit) {}

    private final TrajectoryImports imports;
    private final LibrarySuites suites;

    TrajectoryRoutes(TrajectoryImports imports, LibrarySuites suites) {
        this.suites = suites;
        this.imports = imports;
    }

    @PostMapping("/inspect")
    @Operation(summary = "Show what a trajectory file holds, and store nothing")
    @FileBody
    Survey inspectTrajectory(FileQuery query, InputStream body) throws IOException {
        return read(query, body).survey();
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Save a trajectory file as a mission profile, and its covariance in an error budget")
    @FileBody
    ResponseEntity<TrajectoryImports.Imported> importTrajectory(
            @AuthenticationPrincipal Actor actor,
            FileQuery query,
            @RequestParam String title,
            @RequestParam(defaultValue = "") List<String> burns,
            @RequestParam(defaultValue = "false") boolean passes,
            @RequestParam(defaultValue = "false") boolean injection,
            @RequestParam(required = false) @Nullable Long budget,
            InputStream body)
            throws IOException {
        TrajectoryFile file = read(query, body);
        var choices = new TrajectoryImports.Choices(title, burns, passes, injection || budget != null, budget);
        TrajectoryImports.Imported made = imports.save(actor, file, choices);
        return ResponseEntity.status(HttpStatus.CREATED)
                .headers(Bodies.created(made.profile()).getHeaders())
                .body(made);
    }

    @PostMapping("/propose")
    @Operation(summary = "Propose a study of a trajectory file with some suites, and store nothing")
    @FileBody
    ResponseEntity<byte[]> proposeStudy(
            @AuthenticationPrincipal Actor actor,
            FileQuery query,
            @RequestParam List<Long> suite,
            @RequestParam(defaultValue = "Proposed study") String title,
            @RequestParam(defaultValue = "") List<String> burns,
            InputStream body)
            throws IOException {
        List<ChosenPart> chosen = suites.read(actor, suite);
        return Bodies.yaml(Proposals.study(
                read(query, body), title, burns.stream().map(String::strip).toList(), chosen));
    }

    private TrajectoryFile read(FileQuery query, InputStream body) throws IOException {
        try (UploadedTrajectory file = new UploadedTrajectory(body)) {
            return imports.read(
                    Objects.requireNonNullElse(query.fileName(), "the upload"),
                    file,
                    new TableConventions(
                            given(query.centre()),
                            given(query.frame()),
                            given(query.timeScale()),
                            given(query.unit())));
        }
    }

    private static String given(@Nullable String value) {
        return Objects.requireNonNullElse(value, "");
    }
}
