package org.sextant.ui.editor;

import static org.sextant.ui.widget.Widgets.div;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.access.Role;
import org.sextant.domain.item.Item;
import org.sextant.domain.item.ItemKind;
import org.sextant.domain.review.Anchor;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.result.Caution;
import org.sextant.engine.run.DraftCautions;
import org.sextant.engine.study.Part;
import org.sextant.engine.study.References;
import org.sextant.engine.study.Study;
import org.sextant.engine.study.Vocabulary;
import org.sextant.ui.form.FormSupport;
import org.sextant.ui.form.NodeHandle;
import org.sextant.ui.form.SectionForm;
import org.sextant.ui.review.CommentButtons;

/** Divides an item's keys among pages of forms, and tells those forms about the rest of the item. */
final class Forms implements FormSupport {
    private static final String TRADE = "Trade";
    private static final String METRICS = "Metrics";
    private static final String ANALYSES = "Analyses";
    private static final String FORM = "Form";
    private static final Set<String> TRADE_KEYS =
            Set.of("sextant", "title", "question", "description", "factors", "sampling", "selection", "cases");
    private static final Set<String> METRIC_KEYS = Set.of("metrics", "requirements", "findings");

    private final EditorServices services;
    private final Supplier<Item> item;
    private final Draft draft;
    private final Runnable edited;
    private final Component owner;
    private final NodeHandle root;
    private final StudyNames names;
    private final Map<String, Mapping> library = new HashMap<>();
    private final List<Runnable> followers = new ArrayList<>();
    private @Nullable CommentButtons comments;

    Forms(EditorServices services, Supplier<Item> item, Draft draft, Runnable edited, Component owner) {
        this.services = services;
        this.item = item;
        this.draft = draft;
        this.edited = edited;
        this.owner = owner;
        names = new StudyNames(draft, this::references);
        root = NodeHandle.root(Address.ROOT, draft::tree, tree -> {
            draft.setTree(tree);
            List.copyOf(followers).forEach(Runnable::run);
            edited.run();
        });
    }

    Map<String, Supplier<Component>> pages() {
        Part own = item.get().kind().part().orElse(null);
        if (own != null) {
            return Map.of(FORM, () -> form(own, root, key -> !key.equals("sextant")));
        }
        Map<String, Supplier<Component>> pages = new LinkedHashMap<>();
        pages.put(
                TRADE,
                () -> readOnly()
                        ? studyForm(TRADE)
                        : new Spreadsheets(() -> studyForm(TRADE), edited).withCases(root, this::references));
        for (Part part : Part.values()) {
            pages.put(part.section().label(), () -> partPage(part));
        }
        pages.put(METRICS, () -> studyForm(METRICS));
        pages.put(ANALYSES, () -> studyForm(ANALYSES));
        return pages;
    }

    String pageOf(Address address) {
        if (item.get().kind() != ItemKind.STUDY) {
            return FORM;
        }
        String key = address.first();
        return partNamed(key)
                .map(part -> part.section().label())
                .orElse(TRADE_KEYS.contains(key) ? TRADE : METRIC_KEYS.contains(key) ? METRICS : ANALYSES);
    }

    static Optional<Part> partNamed(String key) {
        return Stream.of(Part.values()).filter(part -> part.key().equals(key)).findFirst();
    }

    /** The form of a profile, suite or budget. A profile's has its trajectory beside it. */
    Component form(Part part, NodeHandle handle, Predicate<String> keys) {
        Supplier<Component> form =
                () -> new SectionForm(part.section(), handle, parameter -> keys.test(parameter.key()), this);
        if (part != Part.MISSION) {
            Spreadsheets sheets = new Spreadsheets(form, edited)
                    .withWorkbook(
                            part,
                            handle,
                            () -> item().kind() == ItemKind.STUDY || draft.isChanged() ? 0 : draft.baseRevision());
            return readOnly() ? sheets : sheets.withImport(part, handle);
        }
        FlightPreviews.Preview preview = services.previews().create();
        follow(() -> preview.show(handle.mapping()));
        preview.show(handle.mapping());
        return div("with-preview", form.get(), preview);
    }

    /** Runs after every edit, until another page is drawn. */
    void follow(Runnable follower) {
        followers.add(follower);
    }

    void forgetPage() {
        followers.clear();
    }

    /** For when the pinned revisions may have changed. */
    void forgetLibrary() {
        library.clear();
    }

    /** The pinned revision of a library item; empty if the reference names none. */
    Mapping resolve(String reference) {
        return library.computeIfAbsent(reference, unused -> {
            try {
                return Yaml.read(references().resolve(reference));
            } catch (IllegalArgumentException unknown) {
                // The study's own check reports it, with its place.
                return Mapping.EMPTY;
            }
        });
    }

    StudyNames names() {
        return names;
    }

    EditorServices services() {
        return services;
    }

    Item item() {
        return item.get();
    }

    @Override
    public boolean readOnly() {
        return !item.get().role().includes(Role.EDITOR) || item.get().archived();
    }

    @Override
    public List<String> suggestions(String to) {
        return names.of(to);
    }

    @Override
    public Optional<Component> special(NodeHandle holder, Parameter parameter) {
        if (!(parameter.type() instanceof Type.Open)) {
            return Optional.empty();
        }
        return switch (parameter.key()) {
            case "levels" -> Optional.of(new LevelsEditor(this, holder, parameter));
            case "set" ->
                Optional.of(new NamedValues(
                        this, holder.key("set"), new Type.Reference("address"), "Input", Function.identity()));
            default -> Optional.empty();
        };
    }

    @Override
    public Optional<Component> beside(Address address, String label) {
        if (item.get().kind() != ItemKind.STUDY) {
            return Optional.empty();
        }
        if (comments == null) {
            comments = services.comments().of(item.get().id(), owner);
        }
        return Optional.of(comments.button(new Anchor(Anchor.Kind.INPUT, address.toString(), null), label));
    }

    @Override
    public String remark(Address address) {
        return item.get().kind() == ItemKind.STUDY ? names.overriding(address) : "";
    }

    /** What a valid text shows without being flown. */
    List<Caution> cautions() {
        var source = new Source("", draft.text());
        try {
            return item.get()
                    .kind()
                    .part()
                    .map(part -> DraftCautions.of(part, source))
                    .orElseGet(() -> DraftCautions.of(Study.read(source, references())));
        } catch (InvalidInputException invalid) {
            // The item's own check reports it, with its place.
            return List.of();
        }
    }

    private References references() {
        return services.pins().referencesOf(services.actor(), item.get().id());
    }

    private Component studyForm(String page) {
        return new SectionForm(
                Vocabulary.study(),
                root,
                parameter -> !parameter.key().equals("sextant")
                        && pageOf(Address.of(parameter.key())).equals(page),
                this);
    }

    /** A part that a factor sets is edited level by level. */
    private Component partPage(Part part) {
        Div page = div("stack");
        NodeHandle factors = root.key("factors");
        for (int index = 0; index < factors.items().size(); index++) {
            NodeHandle factor = factors.item(index);
            if (LevelsEditor.target(factor).equals(part.key())) {
                String name = factor.mapping().text("name").orElse("");
                page.add(new LevelsEditor(
                        this,
                        factor,
                        Parameter.required("levels", "Levels of the factor “" + name + "”", new Type.Open(), "")));
            }
        }
        if (page.getComponentCount() == 0 || draft.tree().has(part.key())) {
            page.addComponentAsFirst(new PartEditor(this, part, root.key(part.key())));
        }
        return page;
    }
}
