package org.sextant.ui.library;

import static org.sextant.ui.widget.Widgets.muted;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Optional;
import org.sextant.domain.Paging;
import org.sextant.domain.RefusedException;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemFilter;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.trajectory.TrajectoryImports;
import org.sextant.engine.track.Survey;
import org.sextant.engine.unit.Digits;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.upload.TrajectoryDrop;
import org.sextant.ui.upload.TrajectoryReading;
import org.sextant.ui.widget.Feedback;
import org.sextant.ui.widget.Form;

/** Takes a trajectory file, shows what it holds, and saves it as a mission profile. */
final class TrajectoryDialog {
    private final CurrentActor actor;
    private final Items items;
    private final TrajectoryImports imports;
    private final TextField title = new TextField("Title");
    private final Checkbox passes = new Checkbox("Track for 1 h before each burn, and at least daily", true);
    private final Checkbox injection =
            new Checkbox("Save an error budget too, with the file’s covariance as its injection error");
    private final ComboBox<Item> base = new ComboBox<>("Take its other errors from");
    private Optional<TrajectoryReading.Read> shown = Optional.empty();

    TrajectoryDialog(CurrentActor actor, Items items, TrajectoryImports imports) {
        this.actor = actor;
        this.items = items;
        this.imports = imports;
    }

    void open() {
        var reading = new TrajectoryReading(imports, this::show);
        base.setItemLabelGenerator(Item::name);
        base.setPlaceholder("No other errors");
        base.setClearButtonVisible(true);
        base.setItems(query -> items
                .list(
                        actor.get(),
                        ItemFilter.of(ItemKind.BUDGET)
                                .withSearch(query.getFilter().orElse("")),
                        new Paging(query.getOffset(), Math.min(query.getLimit(), Paging.MAX_LIMIT)))
                .items()
                .stream());
        base.setVisible(false);
        injection.addValueChangeListener(change -> base.setVisible(change.getValue()));
        show(Optional.empty());
        new Form("Save profile", this::save)
                .with(muted(TrajectoryDrop.FORMATS), new TrajectoryDrop("or drop it here", reading::take), reading)
                .field("title", title)
                .with(passes, injection)
                .field("budget", base)
                .openAs("Import a trajectory")
                .setWidth("52rem");
    }

    private void show(Optional<TrajectoryReading.Read> read) {
        if (shown.isEmpty()) {
            read.ifPresent(first -> title.setValue(first.title()));
        }
        shown = read;
        passes.setVisible(read.filter(each -> !each.burnNames().isEmpty()).isPresent());
        Optional<Survey.InjectionError> error =
                read.map(each -> each.file().survey().injectionError());
        injection.setVisible(error.isPresent());
        error.ifPresentOrElse(
                sigmas -> injection.setHelperText(Digits.significant(sigmas.position(), 4) + " m and "
                        + Digits.significant(sigmas.velocity(), 4) + " m/s (RSS, 1σ) at the first state"),
                injection::clear);
    }

    private void save() {
        TrajectoryReading.Read read = shown.orElseThrow(() ->
                RefusedException.invalid("file", "Upload a trajectory that can be read, and wait for its preview."));
        TrajectoryImports.Imported made = imports.save(
                actor.get(),
                read.file(),
                new TrajectoryImports.Choices(
                        title.getValue(),
                        read.burnNames(),
                        passes.getValue(),
                        injection.getValue(),
                        base.getOptionalValue().map(Item::id).orElse(null)));
        Item budget = made.budget();
        if (budget != null) {
            Feedback.done("Saved the profile, and “" + budget.name() + "”.");
        }
        ScreenPaths.go(ScreenPaths.item(ItemKind.MISSION, made.profile().id()));
    }
}
