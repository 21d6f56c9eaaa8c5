package org.sextant.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Problem;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.result.Caution;
import org.sextant.ui.widget.Widgets;

/** A form for whatever a section describes. Each edit goes to the tree as soon as its field is left. */
public final class SectionForm extends Div {
    private static final int MOST_UNFOLDED = 10;
    private static final String CAUTION = "of-input";

    /** Shows the parameters that pass the test. */
    public SectionForm(Section section, NodeHandle handle, Predicate<Parameter> shown, FormSupport support) {
        add(new GroupEditor(
                section.parameters().stream().filter(shown).toList(), any -> true, handle, Basis.UNSTATED, support));
    }

    /** An editor for one key of any type, to build a special editor from. */
    public static Component editor(NodeHandle handle, Parameter parameter, FormSupport support) {
        return Editors.of(handle, parameter, Basis.UNSTATED, support);
    }

    /** Puts each problem beside its field, in all the forms within a component, and clears earlier ones. */
    public static void showProblems(Component forms, List<Problem> problems) {
        problems.stream().limit(MOST_UNFOLDED).forEach(problem -> unfold(forms, problem.address()));
        List<ProblemTarget> parts = new ArrayList<>(parts(forms).toList());
        Map<ProblemTarget, String> messages = new HashMap<>();
        for (Problem problem : problems) {
            closest(parts, problem.address()).ifPresent(part -> {
                Address rest = problem.address().skip(part.address().segments().size());
                String message = rest.isRoot() ? problem.message() : rest + ": " + problem.message();
                messages.merge(part, message, (first, second) -> first + "\n" + second);
            });
        }
        // Inner parts first, because a row passes its own problem on to its field.
        Collections.reverse(parts);
        parts.forEach(part -> part.mark(messages.getOrDefault(part, "")));
    }

    /** Puts each caution beside its field, or on the nearest part that is drawn, and clears earlier ones. */
    public static void showCautions(Component forms, List<Caution> cautions) {
        List<ProblemTarget> parts =
                parts(forms).filter(part -> !(part instanceof ValueField)).toList();
        parts.stream()
                .flatMap(part -> ((Div) part).getChildren())
                .filter(child -> child.hasClassName(CAUTION))
                .toList()
                .forEach(Component::removeFromParent);
        for (Caution caution : cautions) {
            closest(parts, Address.parse(caution.path()))
                    .map(Div.class::cast)
                    .ifPresent(part -> part.addComponentAtIndex(
                            part.hasClassName("input-row")
                                    ? part.getComponentCount()
                                    : part instanceof GroupEditor ? 0 : 1,
                            Widgets.span("caution " + CAUTION, caution.text())));
        }
    }

    /** Brings the input at an address into view. */
    public static void reveal(Component forms, Address address) {
        unfold(forms, address);
        closest(parts(forms).toList(), address).map(Component.class::cast).ifPresent(part -> {
            part.addClassName("wanted");
            part.getElement().executeJs("setTimeout(() => this.scrollIntoView({block: 'center'}), 100)");
        });
    }

    private static void unfold(Component component, Address wanted) {
        if (component instanceof ProblemTarget part) {
            if (!wanted.startsWith(part.address())) {
                return;
            }
            part.unfold(wanted);
        }
        component.getChildren().toList().forEach(child -> unfold(child, wanted));
    }

    private static Optional<ProblemTarget> closest(List<ProblemTarget> parts, Address address) {
        return parts.stream()
                .filter(part ->
                        address.startsWith(part.address()) && !part.address().isRoot())
                .reduce((best, next) -> next.address().segments().size()
                                >= best.address().segments().size()
                        ? next
                        : best);
    }

    private static Stream<ProblemTarget> parts(Component component) {
        Stream<ProblemTarget> own = component instanceof ProblemTarget part ? Stream.of(part) : Stream.empty();
        return Stream.concat(own, component.getChildren().flatMap(SectionForm::parts));
    }
}
