package org.sextant.ui.newstudy;

import static org.sextant.ui.widget.Widgets.button;
import static org.sextant.ui.widget.Widgets.card;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.heading;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.primary;
import static org.sextant.ui.widget.Widgets.row;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.domain.RefusedException;
import org.sextant.domain.item.Bundles;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Items;
import org.sextant.domain.item.Revisions;
import org.sextant.domain.run.Runs;
import org.sextant.domain.trajectory.TrajectoryImports;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Yaml;
import org.sextant.reports.figure.Words;
import org.sextant.reports.proposal.ChosenPart;
import org.sextant.reports.proposal.ProposedMetric;
import org.sextant.reports.proposal.Question;
import org.sextant.reports.proposal.StudyDraft;
import org.sextant.reports.proposal.Variable;
import org.sextant.ui.form.SectionForm;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.shell.Shell;
import org.sextant.ui.upload.TrajectoryDrop;
import org.sextant.ui.widget.Widgets;

/** One page from a trajectory to a run. It says as it goes how many cases there are, and what is still wanted. */
@Route(value = ScreenPaths.NEW_STUDY, layout = Shell.class)
@PageTitle("New study · Sextant")
public class NewStudyScreen extends Div {
    private static final int SUITES_SUGGESTED = 2;

    private final CurrentActor actor;
    private final Items items;
    private final Runs runs;
    private final RadioButtonGroup<Question> question = new RadioButtonGroup<>();
    private final TextField multipliers = new TextField("Multipliers", "0.5, 1, 2", "");
    private final TextField title = new TextField("Title");
    private final Div status = new Div();
    private final Button create = primary("Create and run", this::create);
    private final SweepChoices sweeps = new SweepChoices(this::refresh);
    private final MetricChoices metrics = new MetricChoices(this::refresh);
    private final MethodChoices method = new MethodChoices(this::refresh);
    private final MassPowerCostFields massPowerCost = new MassPowerCostFields(this::refresh);
    private final LibraryParts library;
    private final MissionChoice mission;
    private final SuiteChoices suites;
    private final BudgetChoice budget;
    private final Component proposals;
    private final Component varies;
    private Optional<StudyDraft> ready = Optional.empty();
    private boolean fromFile;

    NewStudyScreen(
            CurrentActor actor,
            Items items,
            Bundles bundles,
            Revisions revisions,
            Runs runs,
            TrajectoryImports imports) {
        this.actor = actor;
        this.items = items;
        this.runs = runs;
        addClassNames("stack", "new-study");
        library = new LibraryParts(actor, items, revisions);
        mission = new MissionChoice(library, imports, this::refresh);
        suites = new SuiteChoices(library, this::refresh);
        budget = new BudgetChoice(library, this::refresh);
        proposals = card(
                "What the trajectory lacks",
                muted(
                        "Proposed corrections and passes, marked as assumed. Change them here or later. The file’s own burns are not listed here. They are flown as well, each corrected towards the next large one."),
                mission.proposed());
        varies = card("What varies", sweeps, multipliers, method, massPowerCost);
        question.setAriaLabel("Question");
        question.setItems(Question.values());
        question.setItemLabelGenerator(each -> each.label());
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
                heading(
                        "New study",
                        "From a trajectory to an answer. Everything can be changed later, on the study's Inputs tab.",
                        button("From a study file", () -> new FileDialog(actor, items, bundles).open())),
                card("Trajectory", mission),
                card("Question", question),
                proposals,
                card("Sensor suites", List.of(suites.searchField()), suites),
                card("Errors", budget),
                varies,
                card("Metrics and requirements", metrics),
                card("Run it", div("stack", title, status, row(create))));
        refresh();
    }

    /** Opens the screen, for a file that was dropped on another. */
    public static void startFrom(TrajectoryDrop.Dropped file) {
        UI.getCurrent()
                .navigate(NewStudyScreen.class)
                .ifPresentOrElse(screen -> screen.mission.take(file), file.file()::close);
    }

    private void refresh() {
        Question asked = question.getValue();
        question.setHelperText(asked.sentence() + " " + asked.hint());
        varies.setVisible(asked != Question.COMPARE);
        sweeps.setVisible(asked.sweeps());
        method.offer(asked);
        multipliers.setVisible(asked == Question.INJECTION);
        massPowerCost.setVisible(asked == Question.SELECT);
        status.removeAll();
        ready = Optional.empty();
        List<Problem> problems;
        try {
            problems = check(asked);
        } catch (InvalidInputException e) {
            problems = e.problems();
        }
        proposals.setVisible(mission.proposed().isVisible());
        create.setEnabled(ready.isPresent());
        // Nobody here has seen the text whose lines and addresses a problem names.
        problems.stream()
                .map(each -> inWords(each.address()) + each.message())
                .distinct()
                .forEach(words -> status.add(span("problem", words)));
        List<Problem> found = problems;
        // An edit may go on to draw new fields, which must get their problems too.
        getElement()
                .getNode()
                .runWhenAttached(ui -> ui.beforeClientResponse(this, context -> SectionForm.showProblems(this, found)));
    }

    private List<Problem> check(Question asked) {
        Optional<MissionChoice.ChosenMission> flown = mission.flown(asked);
        fromFile = flown.flatMap(MissionChoice.ChosenMission::file).isPresent();
        if (library.rankFor(flown.map(MissionChoice.ChosenMission::fit))) {
            suites.suggest(fromFile ? SUITES_SUGGESTED : 0);
            suites.list();
            budget.list(fromFile);
        }
        Optional<ChosenPart> profile = flown.map(MissionChoice.ChosenMission::profile);
        Optional<ChosenPart> errors = budget.budget(flown);
        title.setPlaceholder(profile.map(each -> Words.shortened(asked.label() + ": " + each.name(), 200))
                .orElse(""));
        flown.ifPresent(each -> metrics.offer(ProposedMetric.of(each.profile(), each.fit(), asked)));
        List<ChosenPart> parts =
                Stream.concat(profile.stream(), errors.stream()).toList();
        List<Problem> ofForms = parts.stream().flatMap(ChosenPart::problems).toList();
        if (!ofForms.isEmpty()) {
            return ofForms;
        }
        sweeps.offer(asked, variables(parts));
        if (profile.isEmpty() || errors.isEmpty()) {
            status.add(muted(
                    profile.isEmpty()
                            ? "Drop a trajectory file, or choose a mission profile."
                            : "Choose an error budget."));
            return List.of();
        }
        var draft = new StudyDraft(
                asked,
                title.getValue().isBlank()
                        ? title.getPlaceholder()
                        : title.getValue().strip(),
                profile.get(),
                errors.get().expanded(),
                asked == Question.SELECT
                        ? massPowerCost.complete(
                                suites.suites(), method.method().minimise())
                        : suites.suites(),
                asked.sweeps() ? sweeps.sweeps() : List.of(),
                multipliers.getValue(),
                metrics.limits(),
                method.method());
        Optional<String> missing = draft.missing();
        List<Problem> problems =
                missing.isPresent() ? List.of() : items.check(actor.get(), ItemKind.STUDY, draft.yaml());
        if (problems.isEmpty()) {
            status.add(
                    missing.isPresent() ? muted(missing.get()) : span("strong", Widgets.count(draft.cases(), "case")));
            ready = Optional.of(draft).filter(whole -> missing.isEmpty());
        }
        return problems;
    }

    /** Such as "Suite, sensors, camera, mass: ". */
    private static String inWords(Address address) {
        return address.isRoot()
                ? ""
                : Words.capitalised(address.segments().stream()
                                .map(Words::plain)
                                .collect(Collectors.joining(", "))
                                .replace("at most", "limit"))
                        + ": ";
    }

    /** The inputs of the mission and the budget, and those that every chosen suite has. */
    private List<Variable> variables(List<ChosenPart> parts) {
        List<List<Variable>> ofSuites =
                suites.suites().stream().map(ChosenPart::variables).toList();
        Stream<Variable> shared = ofSuites.stream()
                .limit(1)
                .flatMap(List::stream)
                .filter(variable -> ofSuites.stream()
                        .allMatch(others -> others.stream()
                                .anyMatch(other -> other.address().equals(variable.address()))));
        return Stream.concat(shared, parts.stream().flatMap(part -> part.expanded().variables().stream()))
                .toList();
    }

    private void create() {
        StudyDraft draft = ready.orElseThrow(
                () -> RefusedException.conflict("Something is still wanted. See the note above the button."));
        create.setEnabled(false);
        try {
            // A file's profile goes to the library, where the next study finds it.
            StudyDraft stored = fromFile ? draft.on(inLibrary(draft.mission()), inLibrary(draft.budget())) : draft;
            Item study = items.create(actor.get(), ItemKind.STUDY, stored.yaml(), "Started from a question");
            // The study is kept even if the queue refuses its run.
            ScreenPaths.go(ScreenPaths.study(study.id()));
            runs.start(actor.get(), study.id());
        } finally {
            create.setEnabled(true);
        }
    }

    private ChosenPart inLibrary(ChosenPart part) {
        return part.reference().isEmpty()
                ? library.chosen(items.create(
                        actor.get(), ItemKind.of(part.part()), Yaml.write(part.tree()), "Proposed for a new study"))
                : part;
    }
}
