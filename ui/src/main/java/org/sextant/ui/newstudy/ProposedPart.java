package org.sextant.ui.newstudy;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.study.Part;
import org.sextant.ui.form.FormSupport;
import org.sextant.ui.form.NodeHandle;
import org.sextant.ui.form.SectionForm;

/** Some keys of a part that Sextant proposes, in the form that edits them. */
final class ProposedPart extends Div {
    private final Part part;
    private final Runnable changed;
    private final BiFunction<NodeHandle, Supplier<Component>, Component> frame;
    private Mapping tree = Mapping.EMPTY;
    private @Nullable Object proposedFor;

    /** The frame is given the part and its form, which it may put off drawing. */
    ProposedPart(Part part, Runnable changed, BiFunction<NodeHandle, Supplier<Component>, Component> frame) {
        this.frame = frame;
        this.part = part;
        this.changed = changed;
        addClassName("proposed");
    }

    /** Starts again from the proposal, unless it is for the same thing as the last one, whose edits then stay. */
    Mapping propose(Object subject, Supplier<Mapping> proposal, Set<String> keys) {
        setVisible(true);
        if (!subject.equals(proposedFor)) {
            proposedFor = subject;
            tree = proposal.get();
            removeAll();
            NodeHandle handle = NodeHandle.root(Address.of(part.key()), () -> tree, edited -> {
                tree = edited;
                changed.run();
            });
            add(frame.apply(
                    handle,
                    () -> new SectionForm(
                            part.section(), handle, parameter -> keys.contains(parameter.key()), FormSupport.NONE)));
        }
        return tree;
    }
}
