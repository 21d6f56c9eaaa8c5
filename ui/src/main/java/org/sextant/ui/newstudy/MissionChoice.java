package org.sextant.ui.newstudy;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sextant.domain.Paging;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.trajectory.TrajectoryImports;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.run.MissionFit;
import org.sextant.engine.study.Part;
import org.sextant.engine.track.TrajectoryFile;
import org.sextant.reports.proposal.ChosenPart;
import org.sextant.reports.proposal.Proposals;
import org.sextant.reports.proposal.Question;
import org.sextant.ui.upload.TrajectoryDrop;
import org.sextant.ui.upload.TrajectoryReading;

/** The trajectory of a new study, from a dropped file or from the library, with what is proposed for it. */
final class MissionChoice extends Div {
    /** A mission that can be flown, and the file that it was read from, if any. */
    record ChosenMission(ChosenPart profile, MissionFit fit, Optional<TrajectoryFile> file) {}

    private final LibraryParts library;
    private final ComboBox<Item> picker = new ComboBox<>("Or a mission profile from the library");
    private final TrajectoryReading reading;
    private final ProposedPart proposed;
    private final Map<String, MissionFit> fits = new HashMap<>();
    private Optional<TrajectoryReading.Read> read = Optional.empty();

    MissionChoice(LibraryParts library, TrajectoryImports imports, Runnable changed) {
        this.library = library;
        addClassName("stack");
        proposed = new ProposedPart(Part.MISSION, changed, (handle, form) -> form.get());
        reading = new TrajectoryReading(imports, now -> {
            read = now;
            changed.run();
        });
        picker.setItemLabelGenerator(Item::name);
        picker.setItems(query -> library
                .find(ItemKind.MISSION, query.getFilter().orElse(""), new Paging(query.getOffset(), query.getLimit()))
                .items()
                .stream());
        picker.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                reading.take(null);
            }
        });
        add(
                div(
                        "pair",
                        div(
                                "stack tight",
                                new TrajectoryDrop("or drop it on this page", this::take).fromWholePage(),
                                muted(TrajectoryDrop.FORMATS)),
                        picker),
                reading);
    }

    void take(TrajectoryDrop.Dropped file) {
        picker.clear();
        reading.take(file);
    }

    /** The form of the proposed corrections and passes. It is hidden where none are proposed. */
    ProposedPart proposed() {
        return proposed;
    }

    /** Throws {@link InvalidInputException} if a library profile cannot be flown. */
    Optional<ChosenMission> flown(Question question) {
        proposed.setVisible(false);
        return read.map(this::ofFile)
                .or(() -> picker.getOptionalValue().map(item -> ofLibrary(library.chosen(item), question)));
    }

    private ChosenMission ofFile(TrajectoryReading.Read file) {
        Mapping profile = Yaml.read(file.file().profile(file.title(), file.burnNames()));
        Mapping additions = proposed.propose(
                file.file(),
                () -> Proposals.additions(profile, file.fit(), file.file().survey()),
                Set.of("burns", "passes"));
        Mapping whole = Proposals.withAdditions(profile, additions);
        return new ChosenMission(
                new ChosenPart(Part.MISSION, "", file.title(), whole), file.fit(), Optional.of(file.file()));
    }

    private ChosenMission ofLibrary(ChosenPart profile, Question question) {
        MissionFit fit = fits.computeIfAbsent(
                profile.reference(),
                reference -> new MissionFit(new Source(profile.name(), Yaml.write(profile.tree()))));
        if (question != Question.PASS_LENGTH || profile.tree().has("passes")) {
            return new ChosenMission(profile, fit, Optional.empty());
        }
        Mapping additions = proposed.propose(
                profile.reference(),
                () -> Mapping.EMPTY.put(
                        "passes",
                        Sequence.EMPTY.add(Proposals.passes(fit, profile.tree().has("burns")))),
                Set.of("passes"));
        return new ChosenMission(
                profile.changed(Proposals.withAdditions(profile.tree(), additions)), fit, Optional.empty());
    }
}
