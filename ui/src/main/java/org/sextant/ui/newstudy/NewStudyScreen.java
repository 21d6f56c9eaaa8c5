package org.sextant.ui.newstudy;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sextant.domain.item.Bundles;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.item.Revisions;
import org.sextant.domain.run.Runs;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.result.Flight;
import org.sextant.engine.run.MissionPreview;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.Places;
import org.sextant.ui.shell.Shell;
import org.sextant.ui.widget.Blocks;
import org.sextant.ui.widget.ProblemList;

/** Starts a study from a question and library items, and says as it goes how many cases there are and what is wrong. */
@Route(value = Places.NEW_STUDY, layout = Shell.class)
@PageTitle("New study · Sextant")
class NewStudyScreen extends Div {
    private final CurrentActor actor;
    private final Items items;

    private final Runs runs;
    private final RadioButtonGroup<Question> question = new RadioButtonGroup<>();
    private final TextField multipliers = new TextField("Multipliers", "0.5, 1, 2", "");
    private final TextField title = new TextField("Title");
    private final Div status = new Div();
    private final Button create = Blocks.primary("Create and run", this::create);
    private final Map<String, Flight> flights = new HashMap<>();
    private final SweepChoices sweeps = new SweepChoices(this::refresh);
    private final MetricChoices metrics = new MetricChoices(this::refresh);
    private final MethodChoices method = new MethodChoices(this::refresh);
    private final Component varies;
    private final LibraryChoices library;

    NewStudyScreen(CurrentActor actor, Items items, Bundles bundles, Revisions revisions, Runs runs) {
        this.actor = actor;
        this.items = items;

        this.runs = runs;
        addClassNames("stack", "new-study");
        library = new LibraryChoices(actor, items, revisions, this::refresh);
        varies = Blocks.card("What varies", sweeps, multipliers, method);
        question.setAriaLabel("Question");
        question.setItems(Question.values());
        question.setItemLabelGenerator(each -> each.label);
        question.setValue(Question.COMPARE);
        question.addValueChangeListener(change -> refresh());
        for (TextField field : List.of(multipliers, title)) {
            field.setMaxLength(200);
            field.setValueChangeMode(ValueChangeMode.LAZY);
            field.addValueChangeListener(change -> refresh());
        }
        title.setWidthFull();
        status.getElement().setAttribute("role", "status");
        add(
                Blocks.heading(
                        "New study",
                        "Start from a question. Everything can be changed later, on the study's Inputs tab.",
                        Blocks.button("From a file", () -> new FileDialog(actor, items, bundles).open())),
                Blocks.card("Question", question),
                Blocks.card("From the library", library),
                varies,
                Blocks.card("Metrics and requirements", metrics),
                Blocks.card("Run it", Blocks.div("stack", title, status, Blocks.row(create))));
        refresh();
    }

    private void refresh() {
        Question asked = question.getValue();
        question.setHelperText(asked.sentence + " " + asked.hint);
        title.setPlaceholder(library.mission()
                .map(mission -> asked.label + ": " + mission.name())
                .map(words -> words.substring(0, Math.min(200, words.length())))
                .orElse(""));
        varies.setVisible(asked != Question.COMPARE);
        sweeps.setVisible(asked.sweeps());
        method.offer(asked);
        multipliers.setVisible(asked == Question.INJECTION);
        sweeps.offer(asked, variables());
        status.removeAll();
        create.setEnabled(false);
        try {
            library.mission().ifPresent(mission -> metrics.offer(Offer.of(mission, flight(mission), asked)));
            Optional<Draft> draft = draft();
            Optional<String> missing = draft.isEmpty()
                    ? Optional.of("Choose a mission profile and an error budget.")
                    : draft.get().missing();
            if (missing.isPresent()) {
                status.add(Blocks.muted(missing.get()));
                return;
            }
            List<Problem> problems =
                    items.check(actor.get(), ItemKind.STUDY, draft.orElseThrow().yaml());
            status.add(
                    problems.isEmpty()
                            ? Blocks.span(
                                    "strong", Blocks.count(draft.orElseThrow().cases(), "case"))
                            : withoutLines(problems));
            create.setEnabled(problems.isEmpty());
        } catch (InvalidInputException e) {
            status.add(withoutLines(e.problems()));
        }
    }

    /** Nobody here has seen the text whose lines a problem names. */
    private static ProblemList withoutLines(List<Problem> problems) {
        return new ProblemList(problems.stream()
                .map(each -> new Problem(Origin.NONE, each.address(), each.message()))
                .distinct()
                .toList());
    }

    private Flight flight(Chosen mission) {
        return flights.computeIfAbsent(
                mission.reference(),
                reference -> MissionPreview.of(new Source(mission.name(), Yaml.write(mission.tree()))));
    }

    /** The inputs of the mission and the budget, and those that every chosen suite has. */
    private List<Variable> variables() {
        List<List<Variable>> ofSuites =
                library.suites().stream().map(Chosen::variables).toList();
        Stream<Variable> shared = ofSuites.stream()
                .limit(1)
                .flatMap(List::stream)
                .filter(variable -> ofSuites.stream()
                        .allMatch(others -> others.stream()
                                .anyMatch(other -> other.address().equals(variable.address()))));
        return Stream.concat(
                        shared,
                        Stream.concat(library.mission().stream(), library.budget().stream())
                                .flatMap(part -> part.variables().stream()))
                .toList();
    }

    private Optional<Draft> draft() {
        Question asked = question.getValue();
        return library.mission()
                .flatMap(mission -> library.budget()
                        .map(budget -> new Draft(
                                asked,
                                title.getValue().isBlank()
                                        ? title.getPlaceholder()
                                        : title.getValue().strip(),
                                mission,
                                budget,
                                library.suites(),
                                asked.sweeps() ? sweeps.sweeps() : List.of(),
                                multipliers.getValue(),
                                metrics.limits(),
                                method.method())));
    }

    private void create() {
        create.setEnabled(false);
        try {
            Item study = items.create(
                    actor.get(), ItemKind.STUDY, draft().orElseThrow().yaml(), "Started from a question");
            // The study is kept even if the queue refuses its run.
            Places.go(Places.study(study.id()));
            runs.start(actor.get(), study.id());
        } finally {
            create.setEnabled(true);
        }
    }
}
