package org.sextant.ui.export;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.primary;
import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.row;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.sextant.domain.account.Actor;
import org.sextant.domain.item.Item;
import org.sextant.domain.run.Run;
import org.sextant.domain.run.Runs;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.run.OemExport;
import org.sextant.reports.ReportOptions;
import org.sextant.ui.download.Download;
import org.sextant.ui.download.RunDownloads;
import org.sextant.ui.download.RunDownloads.Format;
import org.sextant.ui.download.StudyDownloads;
import org.sextant.ui.session.CurrentActor;
import org.sextant.ui.widget.Feedback;
import org.sextant.ui.widget.StatusColour;
import org.sextant.ui.widget.Widgets;

/** Opens the dialog in which reports are chosen and downloaded. */
@SpringComponent
public class ReportDialogs {
    private final CurrentActor actor;
    private final Runs runs;
    private final RunDownloads downloads;
    private final StudyDownloads studies;

    ReportDialogs(CurrentActor actor, Runs runs, RunDownloads downloads, StudyDownloads studies) {
        this.studies = studies;
        this.actor = actor;
        this.runs = runs;
        this.downloads = downloads;
    }

    /** The reports and result files of a finished run. */
    public void open(Run run) {
        Actor reader = actor.get();
        var saver = new FileSaver();
        Div files = row(
                muted("Also:"),
                quiet("Results as CSV", () -> saver.save(() -> downloads.resultsCsv(reader, run.id()))),
                quiet("Results as JSON", () -> saver.save(() -> downloads.resultsJson(reader, run.id()))),
                quiet("Inputs as YAML", () -> saver.save(() -> downloads.inputs(reader, run.id()))),
                quiet("Study bundle", () -> saver.save(() -> studies.bundle(reader, run.studyId(), run.revision()))));
        Dialog dialog = dialog(
                "Download run " + run.number(),
                List.of(run),
                saver,
                (format, options) -> downloads.report(reader, run.id(), format, options),
                div("stack tight", new Details("A case as a CCSDS OEM", oem(reader, run, saver)), files));
        if (run.stale()) {
            dialog.addComponentAsFirst(StatusColour.WARNING.banner("The study's inputs have changed since this run."));
        }
        dialog.open();
    }

    /** The study's latest revision, which needs no run. */
    public void openForBundle(Item study) {
        Actor reader = actor.get();
        var saver = new FileSaver();
        Dialog dialog = Feedback.dialog("Download as a bundle");
        dialog.add(div(
                "stack tight",
                new Div(
                        "One archive with the study and each library item that it uses. It runs on the command line, and another portal takes it under New study."),
                saver));
        dialog.getFooter().add(primary("Download", () -> saver.save(() -> studies.bundle(reader, study.id(), null))));
        dialog.open();
    }

    /** The reports that set each run against the first. */
    public void openForComparison(List<Run> compared) {
        Actor reader = actor.get();
        List<Long> ids = compared.stream().map(Run::id).toList();
        dialog(
                        "Download the comparison",
                        compared,
                        new FileSaver(),
                        (format, options) -> downloads.comparison(reader, ids, format, options),
                        row())
                .open();
    }

    private Component oem(Actor reader, Run run, FileSaver saver) {
        List<String> names = runs.results(reader, run.id()).cases().stream()
                .filter(CaseResult::succeeded)
                .map(CaseResult::name)
                .toList();
        var which = new ComboBox<String>("Case", names);
        names.stream().findFirst().ifPresent(which::setValue);
        var covariance = new Select<OemExport.Covariance>();
        covariance.setLabel("Covariance of");
        covariance.setItems(OemExport.Covariance.values());
        covariance.setItemLabelGenerator(
                each -> each == OemExport.Covariance.DISPERSION ? "Dispersion" : "Navigation error");
        covariance.setValue(OemExport.Covariance.NAVIGATION_ERROR);
        Div fields = row(which, covariance, Widgets.button("Download OEM", () -> {
            String name = which.getOptionalValue().orElse("");
            OemExport.Covariance of = covariance.getValue();
            saver.save(() -> downloads.oem(reader, run.id(), name, of));
        }));
        fields.getStyle().set("align-items", "baseline");
        return fields;
    }

    private Dialog dialog(
            String title,
            List<Run> subjects,
            FileSaver saver,
            BiFunction<Format, ReportOptions, Download> report,
            Component more) {
        KeptChoices kept = KeptChoices.ofThisSession();
        List<Long> studyIds = subjects.stream().map(Run::studyId).toList();
        var choices = new ReportChoices(
                subjects.stream()
                        .flatMap(run -> runs.results(actor.get(), run.id()).cases().stream())
                        .map(CaseResult::name)
                        .distinct()
                        .toList(),
                kept.of(studyIds),
                choice -> kept.keep(studyIds, choice));
        var folded = new Details("Report options", choices);
        folded.setOpened(!kept.of(studyIds).equals(KeptChoices.Choice.USUAL));
        Consumer<Format> save = format -> {
            ReportOptions options = choices.options();
            saver.save(() -> report.apply(format, options));
        };
        Dialog dialog = Feedback.dialog(title);
        dialog.setWidth("42rem");
        dialog.setCloseOnOutsideClick(false);
        dialog.add(div(
                "stack tight",
                div(
                        "report-kinds",
                        new Div(
                                primary("Word report", () -> save.accept(Format.WORD)),
                                muted("For a board: the decision, its grounds and its sign-offs, in a few pages.")),
                        new Div(
                                primary("Excel report", () -> save.accept(Format.EXCEL)),
                                muted("To work in: every number, with live formulas and charts."))),
                saver,
                folded,
                more));
        return dialog;
    }
}
