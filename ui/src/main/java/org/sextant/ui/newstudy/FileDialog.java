package org.sextant.ui.newstudy;

import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.streams.UploadHandler;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sextant.domain.RefusedException;
import org.sextant.domain.item.Bundles;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.Items;
import org.sextant.engine.bundle.Bundle;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.study.References;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.widget.Feedback;
import org.sextant.ui.widget.Form;
import org.sextant.ui.widget.Widgets;

/** Makes a study from pasted text, from a bundle, or from a study file with the files that it refers to. */
final class FileDialog {
    private static final int MOST_FILES = 20;

    private final CurrentActor actor;
    private final Items items;
    private final Bundles bundles;
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final TextArea pasted = new TextArea("Or paste the study");

    FileDialog(CurrentActor actor, Items items, Bundles bundles) {
        this.actor = actor;
        this.bundles = bundles;
        this.items = items;
    }

    void open() {
        UploadHandler handler = event -> {
            // One byte too many is enough for decoding to refuse the file.
            byte[] bytes = event.getInputStream().readNBytes(Bundle.MAX_BYTES + 1);
            event.getUI().accessSynchronously(() -> {
                if (files.size() < MOST_FILES) {
                    files.put(event.getFileName(), bytes);
                }
            });
        };
        Upload upload = new Upload(handler);
        upload.setMaxFiles(MOST_FILES);
        upload.setMaxFileSize(Bundle.MAX_BYTES);
        upload.addFileRemovedListener(event -> files.remove(event.getFileName()));
        upload.addFileRejectedListener(
                event -> Feedback.done("Upload at most " + MOST_FILES + " files of 10 MB each."));
        pasted.setMaxLength(Source.MAX_BYTES);
        pasted.setMaxHeight("16rem");
        new Form("Create", this::create)
                .with(
                        Widgets.muted(
                                "Upload a bundle (.zip), or a study file together with the files that it refers to, unless they are in the library."),
                        upload)
                .field("text", pasted)
                .openAs("New study from a file");
    }

    private void create() {
        Item made = files.values().stream().anyMatch(Bundle::recognises) ? fromBundle() : fromFiles();
        ScreenPaths.go(ScreenPaths.study(made.id()));
    }

    private Item fromBundle() {
        if (files.size() > 1 || !pasted.getValue().isBlank()) {
            throw RefusedException.invalid("files", "A bundle holds all that its study needs. Upload it alone.");
        }
        Map.Entry<String, byte[]> file = files.entrySet().iterator().next();
        return bundles.unpack(actor.get(), Bundle.read(file.getKey(), file.getValue()));
    }

    private Item fromFiles() {
        List<Source> sources = new ArrayList<>();
        files.forEach((name, bytes) -> sources.add(References.part(name, bytes)));
        List<Source> studies = pasted.getValue().isBlank()
                ? sources.stream()
                        .filter(source ->
                                sources.size() == 1 || Yaml.read(source).has("metrics"))
                        .toList()
                : List.of(new Source("pasted text", pasted.getValue()));
        if (studies.size() != 1) {
            throw RefusedException.invalid("text", "Give exactly one study: the file with the key 'metrics'.");
        }
        sources.removeAll(studies);
        return items.upload(actor.get(), studies.get(0), sources);
    }
}
