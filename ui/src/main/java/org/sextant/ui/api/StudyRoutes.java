package org.sextant.ui.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.Page;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Bundles;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.item.Pin;
import org.sextant.domain.item.Pins;
import org.sextant.domain.item.Revision;
import org.sextant.engine.bundle.Bundle;
import org.sextant.engine.document.Source;
import org.sextant.engine.study.JsonSchema;
import org.sextant.engine.study.References;
import org.sextant.ui.download.StudyDownloads;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
@RequestMapping("/api/v1/studies")
@Tag(name = "Studies")
class StudyRoutes {
    record PinMove(@NotNull Integer revision) {}

    private final Items items;
    private final Pins pins;
    private final Bundles bundles;
    private final StudyDownloads downloads;

    StudyRoutes(Items items, Pins pins, Bundles bundles, StudyDownloads downloads) {
        this.bundles = bundles;
        this.downloads = downloads;
        this.items = items;
        this.pins = pins;
    }

    @GetMapping
    @Operation(summary = "List the studies that you can see")
    Page<Item> listStudies(@AuthenticationPrincipal Actor actor, ItemQuery query, PageQuery page) {
        return items.list(actor, query.filter(Set.of(ItemKind.STUDY)), page.paging());
    }

    @PostMapping(consumes = {Bodies.YAML, Bodies.JSON, Bodies.PLAIN})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a study from a study file")
    ResponseEntity<Item> createStudy(
            @AuthenticationPrincipal Actor actor,
            @RequestBody byte[] text,
            @RequestParam(defaultValue = "") String note) {
        return Bodies.created(items.create(actor, ItemKind.STUDY, Bodies.text(text), note));
    }

    @PostMapping(path = "/upload", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a study from a study file and the files that it refers to")
    ResponseEntity<Item> uploadStudy(
            @AuthenticationPrincipal Actor actor,
            @RequestPart MultipartFile study,
            @RequestPart(required = false) @Nullable List<MultipartFile> part)
            throws IOException {
        List<Source> parts = new ArrayList<>();
        for (MultipartFile file : part == null ? List.<MultipartFile>of() : part) {
            parts.add(References.part(name(file), file.getBytes()));
        }
        return Bodies.created(items.upload(actor, Source.decode(name(study), study.getBytes()), parts));
    }

    @PostMapping(
            path = "/bundle",
            consumes = {"application/zip", MediaType.APPLICATION_OCTET_STREAM_VALUE})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a study from a bundle, sent as the body")
    @FileBody
    ResponseEntity<Item> uploadBundle(@AuthenticationPrincipal Actor actor, InputStream body) throws IOException {
        // One byte too many is enough for the reader to refuse the archive.
        return Bodies.created(bundles.unpack(actor, Bundle.read("", body.readNBytes(Bundle.MAX_BYTES + 1))));
    }

    @GetMapping("/{id}/bundle.zip")
    @Operation(summary = "Download a study with all that it refers to")
    ResponseEntity<byte[]> getBundle(
            @AuthenticationPrincipal Actor actor,
            @PathVariable long id,
            @RequestParam(required = false) @Nullable Integer revision) {
        return Bodies.file(downloads.bundle(actor, id, revision));
    }

    @GetMapping("/schema.json")
    @Operation(summary = "Get the JSON Schema of a study file")
    ResponseEntity<byte[]> getStudySchema() {
        return Bodies.schema(JsonSchema.ofStudy());
    }

    @PostMapping(
            path = "/check",
            consumes = {Bodies.YAML, Bodies.JSON, Bodies.PLAIN})
    @Operation(summary = "List a study file's problems, and store nothing")
    List<InputProblem> checkStudy(@AuthenticationPrincipal Actor actor, @RequestBody byte[] text) {
        return InputProblem.of(items.check(actor, ItemKind.STUDY, Bodies.text(text)));
    }

    @GetMapping("/tags")
    @Operation(summary = "List the tags on the studies that you can see")
    List<String> listStudyTags(@AuthenticationPrincipal Actor actor) {
        return items.tags(actor, Set.of(ItemKind.STUDY));
    }

    @GetMapping("/{id}/pins")
    @Operation(summary = "List the library revisions that a study uses")
    List<Pin> listPins(@AuthenticationPrincipal Actor actor, @PathVariable long id) {
        return pins.list(actor, id);
    }

    @GetMapping("/{id}/pins/{item}/text")
    @Operation(summary = "Get the YAML of a pinned revision")
    ResponseEntity<byte[]> getPinnedText(
            @AuthenticationPrincipal Actor actor, @PathVariable long id, @PathVariable long item) {
        return Bodies.yaml(pins.text(actor, id, item));
    }

    @GetMapping("/{id}/pins/{item}/changes")
    @Operation(summary = "Show what moving a pin to the latest revision would change")
    List<InputDifference> previewPin(
            @AuthenticationPrincipal Actor actor, @PathVariable long id, @PathVariable long item) {
        return InputDifference.of(pins.preview(actor, id, item));
    }

    @PutMapping("/{id}/pins/{item}")
    @Operation(summary = "Move a pin")
    Revision movePin(
            @AuthenticationPrincipal Actor actor,
            @PathVariable long id,
            @PathVariable long item,
            @Valid @RequestBody PinMove move) {
        return pins.update(actor, id, item, move.revision());
    }

    private static String name(MultipartFile file) {
        return Objects.requireNonNullElse(file.getOriginalFilename(), "");
    }
}
