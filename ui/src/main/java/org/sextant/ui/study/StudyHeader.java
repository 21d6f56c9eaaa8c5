package org.sextant.ui.study;

import static org.sextant.ui.widget.Widgets.button;
import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.primary;
import static org.sextant.ui.widget.Widgets.row;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.contextmenu.SubMenu;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.menubar.MenuBar;
import com.vaadin.flow.component.menubar.MenuBarVariant;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.item.Items;
import org.sextant.domain.run.Run;
import org.sextant.ui.editor.ItemMenu;
import org.sextant.ui.export.ReportDialogs;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.sharing.ShareDialogs;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.context.annotation.Scope;

/** A study's name and question, and what can be done with it. */
@SpringComponent
@Scope(ConfigurableBeanFactory.SCOPE_PROTOTYPE)
class StudyHeader extends Div {
    private final Items items;
    private final ReportDialogs reports;
    private final H1 title = new H1();
    private final Paragraph question = new Paragraph();
    private final MenuBar menu = new MenuBar();
    private final SubMenu more = menu.addItem("More").getSubMenu();
    private final Button share;
    private final Button download;
    private final Button copyToEdit = primary("Copy to edit", () -> shown().ifPresent(this::copyToEdit));
    private final Button run = primary("Run", () -> this.startRun.run());
    private Runnable startRun = () -> {};
    private @Nullable OpenStudy shown;

    StudyHeader(Items items, ShareDialogs shares, ReportDialogs reports) {
        this.items = items;
        this.reports = reports;
        share = button("Share", () -> shown().ifPresent(open -> shares.open(open.study())));
        download = button("Download", () -> shown().flatMap(OpenStudy::finished).ifPresent(reports::open));
        menu.addThemeVariants(MenuBarVariant.LUMO_TERTIARY, MenuBarVariant.LUMO_DROPDOWN_INDICATORS);
        addClassName("page-heading");
        add(div("words", title, question), row(menu, share, download, copyToEdit, run));
    }

    /** Updates in place, because a click on a button that a live update has just replaced would be lost. */
    void show(OpenStudy open, Runnable startRun) {
        this.startRun = startRun;
        title.setText(open.study().name());
        question.setText(open.study().description());
        menu.setVisible(open.member());
        share.setVisible(open.member());
        download.setEnabled(open.finished().isPresent());
        copyToEdit.setVisible(open.member() && !open.editable());
        run.setVisible(open.editable());
        if (shown == null || !menuState(shown).equals(menuState(open))) {
            fillMenu(open);
        }
        shown = open;
    }

    private Optional<OpenStudy> shown() {
        return Optional.ofNullable(shown);
    }

    private static List<Object> menuState(OpenStudy open) {
        return List.of(open.study(), open.actor(), open.finished().map(Run::id));
    }

    private void fillMenu(OpenStudy open) {
        more.removeAll();
        open.finished()
                .ifPresent(finished -> more.addItem(
                        "Compare with another run",
                        click -> ScreenPaths.go(ScreenPaths.with(ScreenPaths.COMPARE, "a", finished.id()))));
        more.addItem("Download as a bundle", click -> reports.openForBundle(open.study()));
        new ItemMenu(items, open.actor(), open.study()).addTo(more);
    }

    private void copyToEdit(OpenStudy open) {
        new ItemMenu(items, open.actor(), open.study()).copy(copy -> ScreenPaths.study(copy.id(), "inputs"));
    }
}
