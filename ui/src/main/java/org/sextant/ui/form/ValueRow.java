package org.sextant.ui.form;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.document.Address;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Provenance;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.reports.figure.Words;

/** One value on a line: its label, its field, its basis and its help. What it rests on opens beneath. */
final class ValueRow extends Div implements ProblemTarget {
    private static final List<String> ERROR_COLUMNS = List.of("process", "time-constant", "filter");

    private final List<String> inColumns;
    private final NodeHandle whole;
    private final NodeHandle value;
    private final Parameter lead;
    private final String label;
    private final @Nullable Section group;
    private final Basis outer;
    private final FormSupport support;
    private final NativeButton basis = new NativeButton();
    private final Span note = span("note", "");
    private final Div details = div("details");
    private final Div basisEditors = new Div();
    private final Span remark = span("remark", "");
    private boolean basisEditorsAreOld;

    ValueRow(NodeHandle handle, Parameter parameter, Basis inherited, FormSupport support) {
        this(handle, parameter, null, inherited, support);
    }

    /** A group is shown by its leading value, such as an error's sigma, and its other keys open beneath. */
    ValueRow(NodeHandle handle, Parameter parameter, @Nullable Section group, Basis inherited, FormSupport support) {
        this.group = group;
        this.support = support;
        label = parameter.label();
        whole = group == null ? handle : handle.droppedWhenEmpty().inFull(parameter.type());
        lead = group == null ? parameter : Editors.leadOf(group).orElseThrow();
        value = group == null ? handle : whole.key(lead.key());
        outer = inherited;
        addClassName("input-row");
        var field = new ValueField(value, lead.type(), label, Objects.requireNonNullElse(lead.fallback(), ""), support);
        add(span("label", label), field);
        inColumns = isError(parameter) ? ERROR_COLUMNS : List.of();
        if (group != null && !inColumns.isEmpty()) {
            addClassName("error");
            inColumns.forEach(key -> add(errorCell(group, key)));
        }
        if (lead.type() instanceof Type.Text || lead.type() instanceof Type.Name) {
            return;
        }
        var provenance = new Provenance(ValueField.annotated(value), inherited());
        field.annotateWith(typed -> {
            basisEditorsAreOld = true;
            return provenance.after(ValueField.annotated(value), typed);
        });
        basis.setAriaLabel("Basis and details of " + label);
        basis.addClickListener(click -> setOpen(!details.isVisible()));
        String sigma =
                lead.type() instanceof Type.Amount amount && amount.sigma() ? " 1σ, unless you add “3-sigma”." : "";
        getElement().setAttribute("title", inColumns.isEmpty() ? "" : parameter.help() + sigma);
        Div about = div("about", basis, div("muted grow", span("help", parameter.help() + sigma), note, remark));
        support.beside(handle.address(), label).ifPresent(about::add);
        add(about, details);
        setOpen(false);
        mark("");
    }

    @Override
    public Address address() {
        return whole.address();
    }

    @Override
    public void unfold(Address wanted) {
        if (details.getComponentCount() > 0
                || (!wanted.equals(whole.address())
                        && !wanted.equals(value.address())
                        && !inColumns.contains(wanted.last()))) {
            setOpen(true);
        }
    }

    /** Marking follows every edit, so it also brings the basis up to date. */
    @Override
    public void mark(String message) {
        Annotated now = ValueField.annotated(value);
        Basis stated = value.get().isEmpty() && lead.fallback() != null
                ? Basis.DEFAULT
                : Objects.requireNonNullElse(now.basis(), inherited());
        basis.setText(badgeText(stated));
        basis.setClassName(badgeClass(stated));
        Stream<String> others = group == null
                ? Stream.empty()
                : whole.mapping().entries().entrySet().stream()
                        .filter(entry -> !entry.getKey().equals(lead.key())
                                && !entry.getKey().equals("basis")
                                && !inColumns.contains(entry.getKey()))
                        .map(entry -> describe(
                                entry.getKey(), Annotated.of(entry.getValue()).text()));
        note.setText(Stream.of(others, inColumns.stream().flatMap(this::ownBasis), Stream.of(now.note()))
                .flatMap(Function.identity())
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(" · ")));
        remark.setText(support.remark(address()));
        if (basisEditorsAreOld && details.getComponentCount() > 0) {
            drawBasisEditors();
        }
        if (!message.isEmpty()) {
            getChildren()
                    .filter(ValueField.class::isInstance)
                    .limit(1)
                    .forEach(field -> ((ValueField) field).mark(message));
        }
    }

    static String badgeText(Basis basis) {
        return basis == Basis.UNSTATED ? "Details" : Words.capitalised(basis.word());
    }

    static String badgeClass(Basis basis) {
        return "badge "
                + switch (basis) {
                    case PUBLISHED -> "good";
                    case ASSUMED -> "warning";
                    case CALIBRATED -> "bad";
                    case UNSTATED, DEFAULT -> "neutral";
                };
    }

    /** Whether the parameter is one of a sensor's errors, which stand together as a table. */
    static boolean isError(Parameter parameter) {
        return parameter.type() instanceof Type.Group group
                && group.section().name().equals("error");
    }

    static Component errorHeading() {
        return div(
                "input-row error heading",
                Stream.of("Error", "Sigma", "Process", "Time constant", "Filter", "Basis")
                        .map(Span::new)
                        .toArray(Component[]::new));
    }

    private Component errorCell(Section error, String key) {
        return error.parameter(key)
                .<Component>map(column -> {
                    NodeHandle handle = whole.key(key);
                    var field = new ValueField(handle, column.type(), column.label() + " of " + label, "", support);
                    field.hintOnly(column.fallback());
                    var provenance = new Provenance(ValueField.annotated(handle), inherited());
                    field.annotateWith(typed -> {
                        basisEditorsAreOld = true;
                        return provenance.after(ValueField.annotated(handle), typed);
                    });
                    return field;
                })
                .orElseGet(Span::new);
    }

    /** What a column's value rests on, where it says so itself. */
    private Stream<String> ownBasis(String key) {
        Annotated cell = ValueField.annotated(whole.key(key));
        return Stream.ofNullable(cell.basis())
                .map(own ->
                        Words.heading(key) + " is " + own.word() + (cell.note().isEmpty() ? "" : ": " + cell.note()));
    }

    private static String describe(String key, String value) {
        return key.equals("note") ? value : Words.heading(key) + ": " + Words.plain(value);
    }

    private Basis inherited() {
        return group == null
                ? outer
                : whole.mapping().text("basis").flatMap(Basis::find).orElse(outer);
    }

    private void drawBasisEditors() {
        basisEditorsAreOld = false;
        basisEditors.removeAll();
        basisEditors.add(new BasisEditor(value, lead, label, support));
        for (String key : inColumns) {
            Stream.ofNullable(group)
                    .flatMap(error -> error.parameter(key).stream())
                    .filter(column -> whole.key(key).get().isPresent())
                    .forEach(column -> basisEditors.add(
                            muted(column.label()),
                            new BasisEditor(whole.key(key), column, column.label() + " of " + label, support)));
        }
    }

    private void setOpen(boolean open) {
        if (open && details.getComponentCount() == 0) {
            drawBasisEditors();
            details.add(basisEditors);
            if (group != null) {
                List<Parameter> others = group.parameters().stream()
                        .filter(each -> !each.equals(lead) && !inColumns.contains(each.key()))
                        .toList();
                details.add(new GroupEditor(others, any -> true, whole, outer, support));
            }
        }
        details.setVisible(open);
        basis.getElement().setAttribute("aria-expanded", Boolean.toString(open));
    }
}
