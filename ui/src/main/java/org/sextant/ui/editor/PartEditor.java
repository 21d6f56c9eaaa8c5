package org.sextant.ui.editor;

import static org.sextant.ui.widget.Widgets.div;
import static org.sextant.ui.widget.Widgets.link;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.row;
import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.sextant.domain.Paging;
import org.sextant.domain.RefusedException;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemFilter;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.item.Pin;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.study.Part;
import org.sextant.ui.form.NodeHandle;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.widget.Form;
import org.sextant.ui.widget.StatusColour;

/**
 * A study's profile, suite or budget. It may come from the library, and then the first change to one of its values
 * gives the study a copy of its own, so that no other study is touched.
 */
final class PartEditor extends Div {
    private static final Set<String> HEADING = Set.of("sextant", "title", "description");

    private final Forms forms;
    private final Part part;
    private final NodeHandle handle;
    private final Div origin = div("row origin");
    private final Div body = new Div();

    PartEditor(Forms forms, Part part, NodeHandle handle) {
        this.forms = forms;
        this.part = part;
        this.handle = handle;
        addClassNames("stack", "tight");
        add(origin, body);
        draw();
    }

    /** Asks which library item of that kind is wanted. */
    static void choose(EditorServices services, Part part, Consumer<Item> chosen) {
        var box = new ComboBox<Item>(part.section().label());
        box.setItemLabelGenerator(Item::name);
        box.setItems(query -> services
                .items()
                .list(
                        services.actor(),
                        ItemFilter.of(ItemKind.of(part))
                                .withSearch(query.getFilter().orElse(""))
                                .withSort(ItemFilter.Sort.NAME),
                        new Paging(query.getOffset(), query.getLimit()))
                .items()
                .stream());
        box.addValueChangeListener(change ->
                box.setHelperText(box.getOptionalValue().map(Item::description).orElse("")));
        new Form(
                        "Use it",
                        () -> chosen.accept(box.getOptionalValue()
                                .orElseThrow(() -> RefusedException.invalid("item", "Choose one."))))
                .field("item", box)
                .openAs("Choose from the library");
    }

    static Node referenceTo(Item item) {
        return Scalar.of(Objects.requireNonNull(item.reference()));
    }

    private void draw() {
        Optional<Node> start = handle.get();
        showOrigin(start.orElse(Mapping.EMPTY));
        NodeHandle inFull = handle.through(this::resolved, edited -> {
            Node stored = start.filter(node -> resolved(node).content().equals(edited.content()))
                    .orElse(edited);
            showOrigin(stored);
            return stored;
        });
        body.removeAll();
        body.add(forms.form(part, inFull, key -> !HEADING.contains(key)));
    }

    private Node resolved(Node node) {
        return node instanceof Scalar reference ? forms.resolve(reference.text()) : node;
    }

    private void showOrigin(Node stored) {
        Mapping content = resolved(stored) instanceof Mapping mapping ? mapping : Mapping.EMPTY;
        String title = content.text("title")
                .orElse(
                        stored instanceof Scalar reference
                                ? reference.text()
                                : part.section().label());
        Div words = div("grow");
        origin.removeAll();
        origin.add(words);
        if (stored instanceof Scalar reference) {
            Optional<Pin> pin = forms
                    .services()
                    .pins()
                    .list(forms.services().actor(), forms.item().id())
                    .stream()
                    .filter(each -> each.reference().equals(reference.text()))
                    .findFirst();
            words.add(row(
                    pin.filter(Pin::accessible)
                            .<Component>map(each -> link(ScreenPaths.item(each.kind(), each.itemId()), title))
                            .orElseGet(() -> span("strong", title)),
                    StatusColour.INFO.badge("Library"
                            + pin.map(each -> ", revision " + each.revision()).orElse(""))));
            words.add(muted(
                    forms.readOnly()
                            ? ""
                            : "A change here gives this study its own copy. The library stays as it is."));
        } else {
            words.add(row(span("strong", title), StatusColour.NEUTRAL.badge("This study’s own")));
        }
        if (forms.readOnly()) {
            return;
        }
        if (stored instanceof Mapping own && !own.entries().isEmpty()) {
            origin.add(quiet("Save to the library", () -> publish(title)));
        }
        origin.add(quiet("Choose from the library", () -> choose(forms.services(), part, this::use)));
    }

    private void publish(String proposed) {
        var title = new TextField("Title", proposed, "");
        title.setHelperText("It becomes a new private item, which this study then uses");
        new Form(
                        "Save to the library",
                        () -> use(forms.services()
                                .items()
                                .create(
                                        forms.services().actor(),
                                        ItemKind.of(part),
                                        Yaml.write(handle.mapping().put("title", title.getValue())),
                                        "From a study")))
                .field("title", title)
                .openAs("Save to the library");
    }

    private void use(Item item) {
        handle.set(referenceTo(item));
        draw();
    }
}
