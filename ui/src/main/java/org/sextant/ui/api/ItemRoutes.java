package org.sextant.ui.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.Page;
import org.sextant.domain.account.Actor;
import org.sextant.domain.activity.History;
import org.sextant.domain.activity.HistoryEntry;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.Items;
import org.sextant.domain.item.Revision;
import org.sextant.domain.item.Revisions;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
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
@RequestMapping({"/api/v1/studies/{id}", "/api/v1/library/{id}"})
@Tag(name = "Items", description = "What studies and library items have in common")
class ItemRoutes {
    record CopyTitle(@NotNull String title) {}

    record ItemTags(@NotNull Set<@NotNull String> tags) {}

    record Archived(@NotNull Boolean archived) {}

    private final Items items;
    private final Revisions revisions;
    private final History history;

    ItemRoutes(Items items, Revisions revisions, History history) {
        this.items = items;
        this.revisions = revisions;
        this.history = history;
    }

    @GetMapping
    @Operation(summary = "Get an item")
    Item getItem(@AuthenticationPrincipal Actor actor, @PathVariable long id) {
        return items.get(actor, id);
    }

    @GetMapping("/text")
    @Operation(summary = "Get the YAML of the latest revision, or of another")
    ResponseEntity<byte[]> getText(
            @AuthenticationPrincipal Actor actor,
            @PathVariable long id,
            @RequestParam(required = false) @Nullable Integer revision) {
        return Bodies.yaml(revisions.text(
                actor, id, revision == null ? items.get(actor, id).revision() : revision));
    }

    @PutMapping(
            path = "/text",
            consumes = {Bodies.YAML, Bodies.JSON, Bodies.PLAIN})
    @Operation(summary = "Save a new revision, unless someone has saved since baseRevision")
    Revision saveText(
            @AuthenticationPrincipal Actor actor,
            @PathVariable long id,
            @RequestParam int baseRevision,
            @RequestBody byte[] text,
            @RequestParam(defaultValue = "") String note) {
        return revisions.save(actor, id, baseRevision, Bodies.text(text), note);
    }

    @GetMapping("/revisions")
    @Operation(summary = "List the revisions, newest first")
    Page<Revision> listRevisions(@AuthenticationPrincipal Actor actor, @PathVariable long id, PageQuery page) {
        return revisions.list(actor, id, page.paging());
    }

    @GetMapping("/changes")
    @Operation(summary = "Show only what differs between two revisions")
    List<InputDifference> compareRevisions(
            @AuthenticationPrincipal Actor actor, @PathVariable long id, @RequestParam int from, @RequestParam int to) {
        return InputDifference.of(revisions.compare(actor, id, from, to));
    }

    @PostMapping("/revisions/{number}/restore")
    @Operation(summary = "Save an old revision as the latest")
    Revision restoreRevision(@AuthenticationPrincipal Actor actor, @PathVariable long id, @PathVariable int number) {
        return revisions.restore(actor, id, number);
    }

    @PostMapping("/copy")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Make a private copy")
    ResponseEntity<Item> copyItem(
            @AuthenticationPrincipal Actor actor, @PathVariable long id, @Valid @RequestBody CopyTitle copy) {
        return Bodies.created(items.copy(actor, id, copy.title()));
    }

    @PutMapping("/tags")
    @Operation(summary = "Replace the tags")
    Item setTags(@AuthenticationPrincipal Actor actor, @PathVariable long id, @Valid @RequestBody ItemTags wanted) {
        return items.setTags(actor, id, wanted.tags());
    }

    @PutMapping("/archived")
    @Operation(summary = "Archive an item, or bring it back")
    Item setArchived(@AuthenticationPrincipal Actor actor, @PathVariable long id, @Valid @RequestBody Archived wanted) {
        return items.setArchived(actor, id, wanted.archived());
    }

    @GetMapping("/history")
    @Operation(summary = "List who did what, newest first")
    Page<HistoryEntry> listHistory(@AuthenticationPrincipal Actor actor, @PathVariable long id, PageQuery page) {
        return history.of(actor, id, page.paging());
    }
}
