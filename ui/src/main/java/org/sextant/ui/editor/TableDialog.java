package org.sextant.ui.editor;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.streams.UploadHandler;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.RefusedException;
import org.sextant.engine.document.Difference;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.sheet.Prompt;
import org.sextant.engine.sheet.Prompt.Topic;
import org.sextant.engine.sheet.Proposal;
import org.sextant.engine.table.TableFile;
import org.sextant.ui.widget.Feedback;
import org.sextant.ui.widget.Form;
import org.sextant.ui.widget.ProblemList;
import org.sextant.ui.widget.StatusColour;
import org.sextant.ui.widget.Widgets;

/** Takes a spreadsheet, shows how it is read and what it would change, and lets each reading be corrected. */
final class TableDialog {
    private static final int MOST_NOTES = 8;

    private final BiFunction<TableFile, Map<String, String>, Proposal> reader;
    private final Consumer<Mapping> apply;
    private final Map<String, String> answers = new HashMap<>();
    private final PromptFields fields = new PromptFields(this::answered);
    private final Div outcome = div("stack tight");
    private @Nullable TableFile file;
    private @Nullable Proposal proposal;

    TableDialog(BiFunction<TableFile, Map<String, String>, Proposal> reader, Consumer<Mapping> apply) {
        this.reader = reader;
        this.apply = apply;
    }

    void open(String title, String advice) {
        UploadHandler handler = event -> {
            // One byte too many is enough for the reader to refuse the file.
            byte[] bytes = event.getInputStream().readNBytes(TableFile.MAX_BYTES + 1);
            event.getUI().accessSynchronously(() -> received(event.getFileName(), bytes));
        };
        Upload upload = new Upload(handler);
        upload.setMaxFiles(1);
        upload.setMaxFileSize(TableFile.MAX_BYTES);
        upload.addFileRejectedListener(
                event -> Feedback.done("Upload one file of at most " + TableFile.MAX_BYTES / 1_000_000 + " MB."));
        upload.addFileRemovedListener(event -> clear());
        new Form("Put in the form", this::accept)
                .with(muted(advice), upload, fields, outcome)
                .openAs(title)
                .setWidth("62rem");
    }

    private void clear() {
        file = null;
        proposal = null;
        answers.clear();
        fields.show(List.of());
        outcome.removeAll();
    }

    private void received(String name, byte[] bytes) {
        clear();
        try {
            file = TableFile.read(name, bytes);
            read();
        } catch (InvalidInputException invalid) {
            outcome.add(new ProblemList(invalid.problems()));
        }
    }

    private void answered(Prompt prompt, String answer) {
        if (prompt.topic() == Topic.FILE && proposal != null) {
            answers.keySet()
                    .retainAll(proposal.prompts().stream()
                            .takeWhile(each -> !each.key().equals(prompt.key()))
                            .map(Prompt::key)
                            .toList());
        }
        answers.put(prompt.key(), answer);
        read();
    }

    private void read() {
        if (file == null) {
            return;
        }
        Proposal read = reader.apply(file, answers);
        // An answer can make another needless, as leaving a row out does for its sigma level.
        if (read.isComplete()
                && answers.keySet()
                        .retainAll(read.prompts().stream().map(Prompt::key).toList())) {
            read = reader.apply(file, answers);
        }
        proposal = read;
        fields.show(read.prompts());
        show(read);
    }

    private void show(Proposal read) {
        outcome.removeAll();
        read.notes().stream().limit(MOST_NOTES).forEach(note -> outcome.add(muted(note)));
        if (read.notes().size() > MOST_NOTES) {
            outcome.add(new Details(
                    Widgets.count(read.notes().size() - MOST_NOTES, "more note"),
                    muted(read.notes().stream().skip(MOST_NOTES).collect(Collectors.joining(" ")))));
        }
        if (!read.problems().isEmpty()) {
            outcome.add(new ProblemList(read.problems()));
        }
        if (read.isComplete()) {
            outcome.add(new H3("What would change"), Differences.table(read.changes(), "Now", "From the file"));
        }
        if (!read.conflicts().isEmpty()) {
            outcome.add(
                    StatusColour.WARNING.banner("These will need correcting in the form before you can save."),
                    new ProblemList(read.conflicts()));
        }
    }

    private void accept() {
        if (file == null || proposal == null) {
            throw RefusedException.conflict("Upload a table that can be read.");
        }
        List<Difference> shown = proposal.changes();
        // The draft follows what others save, so it may have moved since the preview.
        read();
        if (!proposal.isComplete()) {
            outcome.getElement()
                    .executeJs(
                            "this.parentElement.querySelector('.badge.bad, .problems')?.scrollIntoView({block: 'center'})");
            throw RefusedException.conflict("Nothing was changed. Answer or correct what is marked above.");
        }
        if (!proposal.changes().equals(shown)) {
            throw RefusedException.conflict("Someone has saved meanwhile. Look over what would change now.");
        }
        if (!shown.isEmpty()) {
            apply.accept(proposal.result());
        }
        Feedback.done(
                shown.isEmpty()
                        ? "The file changes nothing."
                        : "The form has the file's values. Look them over, and save.");
    }
}
