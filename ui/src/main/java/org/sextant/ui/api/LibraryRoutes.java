package org.sextant.ui.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.Page;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.item.Pins;
import org.sextant.domain.item.Use;
import org.sextant.engine.study.JsonSchema;
import org.sextant.engine.study.Part;
import org.sextant.reports.proposal.SelectionCandidates;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/library")
@Tag(name = "Library")
class LibraryRoutes {
    private final Items items;
    private final Pins pins;
    private final LibrarySuites suites;

    LibraryRoutes(Items items, Pins pins, LibrarySuites suites) {
        this.suites = suites;
        this.items = items;
        this.pins = pins;
    }

    @GetMapping
    @Operation(summary = "List the library items that you can see")
    Page<Item> listLibrary(
            @AuthenticationPrincipal Actor actor,
            @RequestParam(required = false) @Nullable Part kind,
            ItemQuery query,
            PageQuery page) {
        return items.list(
                actor, query.filter(kind == null ? ItemKind.library() : Set.of(ItemKind.of(kind))), page.paging());
    }

    @PostMapping(consumes = {Bodies.YAML, Bodies.JSON, Bodies.PLAIN})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a mission profile, sensor suite or error budget")
    ResponseEntity<Item> createLibraryItem(
            @AuthenticationPrincipal Actor actor,
            @RequestParam Part kind,
            @RequestBody byte[] text,
            @RequestParam(defaultValue = "") String note) {
        return Bodies.created(items.create(actor, ItemKind.of(kind), Bodies.text(text), note));
    }

    @PostMapping(
            path = "/check",
            consumes = {Bodies.YAML, Bodies.JSON, Bodies.PLAIN})
    @Operation(summary = "List a library file's problems, and store nothing")
    List<InputProblem> checkLibraryItem(
            @AuthenticationPrincipal Actor actor, @RequestParam Part kind, @RequestBody byte[] text) {
        return InputProblem.of(items.check(actor, ItemKind.of(kind), Bodies.text(text)));
    }

    @GetMapping("/schema.json")
    @Operation(summary = "Get the JSON Schema of a mission profile, sensor suite or error budget")
    ResponseEntity<byte[]> getPartSchema(@RequestParam Part kind) {
        return Bodies.schema(JsonSchema.of(kind));
    }

    @GetMapping("/tags")
    @Operation(summary = "List the tags on the library items that you can see")
    List<String> listLibraryTags(@AuthenticationPrincipal Actor actor) {
        return items.tags(actor, ItemKind.library());
    }

    @GetMapping("/candidates")
    @Operation(summary = "Turn the sensors of some suites into a study's selection, and store nothing")
    ResponseEntity<byte[]> getCandidates(
            @AuthenticationPrincipal Actor actor,
            @RequestParam List<Long> suite,
            @RequestParam(defaultValue = "mass") String minimise,
            @RequestParam(defaultValue = "") String eachFailingAt) {
        return Bodies.yaml(SelectionCandidates.yaml(suites.read(actor, suite), minimise, eachFailingAt));
    }

    @GetMapping("/{id}/used-by")
    @Operation(summary = "List the studies that use a library item")
    Page<Use> listUses(@AuthenticationPrincipal Actor actor, @PathVariable long id, PageQuery page) {
        return pins.usedBy(actor, id, page.paging());
    }
}
