package org.sextant.ui.newstudy;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.domain.item.ItemKind;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.run.MissionFit;
import org.sextant.engine.study.Part;
import org.sextant.reports.figure.Words;
import org.sextant.reports.proposal.ChosenPart;
import org.sextant.reports.proposal.Proposals;
import org.sextant.reports.proposal.Trees;
import org.sextant.ui.form.CollapsibleSection;
import org.sextant.ui.newstudy.LibraryParts.Ranked;

/** The error budget of a new study: a starting one to edit in place, or the library's, with those that suit first. */
final class BudgetChoice extends Div {
    private static final int LONGEST_GIST = 60;
    private static final Ranked STARTING = new Ranked(
            new ChosenPart(Part.BUDGET, "", "A starting budget (assumed)", Mapping.EMPTY), "", MissionFit.Fit.SUITS);

    private final LibraryParts library;
    private final ComboBox<Ranked> picker = new ComboBox<>("Error budget");
    private final ProposedPart proposed;

    BudgetChoice(LibraryParts library, Runnable changed) {
        this.library = library;
        addClassNames("stack", "tight");
        proposed = new ProposedPart(
                Part.BUDGET,
                changed,
                (handle, form) -> new CollapsibleSection(handle, () -> gist(handle.mapping()), form));
        picker.setItemLabelGenerator(each -> each.chosen().name());
        picker.setRenderer(
                new ComponentRenderer<>(each -> new Div(new Div(each.chosen().name()), muted(doubt(each)))));
        picker.getElement().setProperty("autoselect", true);
        picker.addValueChangeListener(change -> {
            picker.setHelperText(
                    picker.getOptionalValue().map(BudgetChoice::doubt).orElse(""));
            if (change.isFromClient()) {
                changed.run();
            }
        });
        add(div("pair", picker), proposed);
        list(false);
    }

    /** What was chosen stays. If nothing was, {@code suggest} chooses the starting budget. */
    void list(boolean suggest) {
        Optional<String> chosen = picker.getOptionalValue()
                .map(each -> each.chosen().reference())
                .or(() -> Optional.of("").filter(starting -> suggest));
        Function<String, Stream<Ranked>> matching = words -> Stream.concat(
                Stream.of(STARTING)
                        .filter(each ->
                                each.chosen().name().toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT))),
                library.ranked(ItemKind.BUDGET, words).items().stream());
        Optional<Ranked> kept = chosen.flatMap(reference -> matching.apply("")
                        .filter(each -> each.chosen().reference().equals(reference))
                        .findFirst())
                .or(picker::getOptionalValue);
        picker.setItems(query -> matching.apply(query.getFilter().orElse(""))
                .skip(query.getOffset())
                .limit(query.getLimit()));
        picker.setValue(kept.orElse(null));
    }

    Optional<ChosenPart> budget(Optional<MissionChoice.ChosenMission> mission) {
        proposed.setVisible(false);
        return picker.getOptionalValue()
                .flatMap(each -> each.equals(STARTING) ? mission.map(this::starting) : Optional.of(each.chosen()));
    }

    private ChosenPart starting(MissionChoice.ChosenMission mission) {
        String title = Proposals.budgetTitle(mission.profile().name());
        return new ChosenPart(
                Part.BUDGET,
                "",
                title,
                proposed.propose(
                        mission.fit(),
                        () -> Proposals.budget(title, mission.profile().tree(), mission.fit(), mission.file()),
                        Set.of("initial", "disturbances", "engines", "target")));
    }

    /** The fold's title, so that the figures can be read without opening it. */
    private static String gist(Mapping budget) {
        String start = Stream.of("position", "velocity")
                .map(key -> Trees.text(budget, "initial", "knowledge", key))
                .filter(sigmas -> !sigmas.isEmpty())
                .map(Words::size)
                .collect(Collectors.joining(" and "));
        Stream<String> named = Stream.concat(
                Trees.items(budget, "disturbances").stream()
                        .map(each ->
                                (Trees.text(each, "name") + " " + Words.size(Trees.text(each, "density"))).strip()),
                Trees.items(budget, "engines").stream().map(each -> "engine “" + Trees.text(each, "name") + "”"));
        return Words.unbroken("Assumed: "
                + Stream.concat(
                                Stream.of(
                                        start.length() > LONGEST_GIST || start.isEmpty()
                                                ? "initial errors"
                                                : "initial errors of " + start),
                                named)
                        .collect(Collectors.joining("; "))
                + ". Open to change them.");
    }

    private static String doubt(Ranked budget) {
        return (budget.fit().grade() == MissionFit.Grade.CANNOT_WORK ? "It cannot work here. " : "")
                + budget.fit().reason();
    }
}
