package org.sextant.ui.editor;

import static org.sextant.ui.widget.Widgets.card;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveObserver;
import com.vaadin.flow.router.QueryParameters;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.sextant.domain.Change;
import org.sextant.domain.RefusedException;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Revision;
import org.sextant.domain.item.SaveConflictException;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Difference;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Source;
import org.sextant.engine.result.Caution;
import org.sextant.ui.form.SectionForm;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.widget.Feedback;
import org.sextant.ui.widget.Form;
import org.sextant.ui.widget.ProblemList;
import org.sextant.ui.widget.StatusColour;

/** One item's forms and YAML, which edit the same draft, with the bar that saves it. */
public final class ItemEditor extends Div implements BeforeLeaveObserver {
    private static final String YAML = "YAML";

    private final EditorServices services;
    private final String place;
    private final Map<String, Supplier<Component>> pages = new LinkedHashMap<>();
    private final Tabs tabs = new Tabs();
    private final Div notices = div("stack tight");
    private final Div page = div("card");
    private final Draft draft;
    private final Forms forms;
    private final SaveBar bar = new SaveBar(() -> save(() -> {}), this::discard);
    private Item item;
    private List<Problem> problems = List.of();
    private List<Caution> cautions = List.of();

    /** A run's cautions, which hold while the revision that was run is unchanged. */
    private List<Caution> ofRun = List.of();

    private int revisionOfRun;

    ItemEditor(EditorServices services, Item item, String place, Map<String, Supplier<Component>> more) {
        this.services = services;
        this.item = item;
        this.place = place;
        draft = new Draft(item.revision(), services.revisions().text(services.actor(), item.id(), item.revision()));
        forms = new Forms(services, () -> this.item, draft, this::edited, this);
        pages.putAll(forms.pages());
        pages.put(YAML, this::yaml);
        pages.put("Revisions", () -> new RevisionList(services, this.item, this::requireSaved));
        pages.putAll(more);
        pages.keySet().forEach(title -> tabs.add(new Tab(title)));
        tabs.setOrientation(Tabs.Orientation.VERTICAL);
        tabs.addSelectedChangeListener(change -> {
            draw();
            if (change.isFromClient()) {
                getElement().executeJs("if (this.getBoundingClientRect().top < 0) this.scrollIntoView()");
                ScreenPaths.remember(ScreenPaths.with(this.place, "tab", current()));
            }
        });
        addClassName("editor");
        add(tabs, div("stack", notices, page, bar));
        services.live().watch(this, item.id(), change -> {
            if (change.topic() == Change.Topic.ITEM || change.topic() == Change.Topic.SHARING) {
                changedElsewhere();
            }
        });
    }

    /** Shows the cautions of a run of the saved text, which are more than the text alone shows. */
    public void showCautionsOfRun(List<Caution> found) {
        ofRun = found;
        revisionOfRun = draft.baseRevision();
        showState();
    }

    /** Adds a main button beside Save, which saves and then does more. */
    public void addSaveAnd(String label, Runnable then) {
        bar.addMain(label, () -> save(then));
    }

    /** Saves any changes, and goes on only if they were stored. */
    public void save(Runnable then) {
        if (draft.isChanged()) {
            try {
                Revision saved = services.revisions()
                        .save(services.actor(), item.id(), draft.baseRevision(), draft.text(), bar.note());
                draft.startFrom(saved.number(), draft.text());
            } catch (SaveConflictException conflict) {
                offerMerge(conflict);
                return;
            } catch (InvalidInputException invalid) {
                problems = invalid.problems();
                reveal(problems.get(0).address());
                Feedback.failed(
                        RefusedException.conflict("Nothing was saved. Correct what is marked, and save again."));
                return;
            }
            item = services.items().get(services.actor(), item.id());
            bar.clearNote();
            forms.forgetLibrary();
            showNotices();
            showState();
        }
        then.run();
    }

    @Override
    public void beforeLeave(BeforeLeaveEvent event) {
        if (!draft.isChanged()) {
            return;
        }
        BeforeLeaveEvent.ContinueNavigationAction leaving = event.postpone();
        var dialog = new ConfirmDialog(
                "Leave without saving?",
                "Your changes to “" + item.name() + "” would be lost.",
                "Discard and leave",
                confirm -> {
                    discard();
                    leaving.proceed();
                });
        dialog.setConfirmButtonTheme("error primary");
        dialog.setCancelButton("Keep editing", cancel -> leaving.cancel());
        dialog.open();
    }

    void open(QueryParameters query) {
        cautions = forms.cautions();
        showNotices();
        query.getSingleParameter("tab").filter(pages::containsKey).ifPresent(this::select);
        draw();
        query.getSingleParameter("input")
                .map(input -> InputLocator.locate(
                        draft.tree(),
                        Address.parse(input),
                        query.getSingleParameter("for").orElse("")))
                .ifPresent(this::reveal);
    }

    private String current() {
        return tabs.getSelectedTab().getLabel();
    }

    private void select(String title) {
        tabs.setSelectedIndex(List.copyOf(pages.keySet()).indexOf(title));
    }

    private void reveal(Address address) {
        if (!current().equals(YAML)) {
            select(address.isRoot() ? YAML : forms.pageOf(address));
        }
        showState();
        SectionForm.reveal(page, address);
    }

    private void draw() {
        page.removeAll();
        forms.forgetPage();
        try {
            page.add(Objects.requireNonNull(pages.get(current())).get());
        } catch (InvalidInputException notYaml) {
            page.add(
                    new Paragraph("The form needs YAML that can be read. Correct it on the YAML tab."),
                    new ProblemList(notYaml.problems()));
        }
        showState();
    }

    private Component yaml() {
        var text = new TextArea();
        text.setAriaLabel(YAML);
        text.addClassName("yaml");
        text.getElement().executeJs("this.inputElement.spellcheck = false");
        text.setValue(draft.text());
        text.setReadOnly(forms.readOnly());
        text.setMaxLength(Source.MAX_BYTES);
        text.setValueChangeMode(ValueChangeMode.LAZY);
        text.addValueChangeListener(change -> {
            draft.setText(change.getValue());
            edited();
        });
        return div(
                "stack tight",
                muted("The same content as the forms. A change in a form writes this anew, without its comments."),
                text);
    }

    private void edited() {
        problems =
                draft.isChanged() ? services.revisions().check(services.actor(), item.id(), draft.text()) : List.of();
        cautions = problems.isEmpty() ? forms.cautions() : List.of();
        showState();
    }

    private void showState() {
        // An edit may go on to draw new fields, which must get their problems too.
        page.getElement()
                .getNode()
                .runWhenAttached(ui -> ui.beforeClientResponse(page, context -> {
                    SectionForm.showProblems(page, problems);
                    SectionForm.showCautions(
                            page,
                            !ofRun.isEmpty() && !draft.isChanged() && draft.baseRevision() == revisionOfRun
                                    ? ofRun
                                    : cautions);
                }));
        bar.setVisible(!forms.readOnly() || draft.isChanged());
        bar.show(draft, problems, current().equals(YAML), this::reveal);
        // The page's script warns before the window is closed or reloaded.
        getElement().setAttribute("data-unsaved", draft.isChanged());
    }

    private void discard() {
        item = services.items().get(services.actor(), item.id());
        draft.startFrom(item.revision(), services.revisions().text(services.actor(), item.id(), item.revision()));
        problems = List.of();
        forms.forgetLibrary();
        cautions = forms.cautions();

        showNotices();
        draw();
    }

    private void requireSaved() {
        if (draft.isChanged()) {
            throw RefusedException.conflict("Save or discard your changes first.");
        }
    }

    private void changedElsewhere() {
        boolean wasReadOnly = forms.readOnly();
        item = services.items().get(services.actor(), item.id());
        if (!draft.isChanged() && (item.revision() != draft.baseRevision() || wasReadOnly != forms.readOnly())) {
            discard();
        } else {
            showNotices();
        }
    }

    private void showNotices() {
        notices.removeAll();
        if (item.revision() > draft.baseRevision()) {
            notices.add(StatusColour.WARNING.banner(item.updatedBy().name() + " has saved revision " + item.revision()
                    + " meanwhile. When you save, you will see their changes and can keep both."));
        }
        if (item.kind() == ItemKind.STUDY) {
            notices.add(PinNotices.of(services, item, !forms.readOnly(), this::requireSaved));
        }
    }

    private void offerMerge(SaveConflictException conflict) {
        Revision theirs = conflict.latest();
        new Form("Keep both", () -> {
                    List<Difference> clashes = draft.mergeWith(theirs.number(), conflict.latestText(), forms::resolve);
                    forms.forgetLibrary();
                    showNotices();
                    notices.add(StatusColour.INFO.banner(
                            "Their changes and yours are now both in the form. Look them over, and save."));
                    if (!clashes.isEmpty()) {
                        notices.add(card(
                                "You both changed these, and yours are in the form",
                                Differences.table(clashes, "Theirs", "Yours")));
                    }
                    draw();
                    edited();
                })
                .with(
                        new Paragraph(
                                "Your changes are not saved yet, and nothing is lost. Where you both changed a value, "
                                        + "yours stays in the form and theirs is listed above it. This is what they changed:"),
                        Differences.table(conflict.theirChanges(), "Before", "Theirs"))
                .openAs(theirs.author().name() + " saved first")
                .setWidth("44rem");
    }
}
