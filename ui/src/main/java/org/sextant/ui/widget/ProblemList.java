package org.sextant.ui.widget;

import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.engine.document.Problem;

/** What is wrong with an input: each problem with its place. */
public final class ProblemList extends UnorderedList {
    public ProblemList(List<Problem> problems) {
        addClassName("problems");
        for (Problem problem : problems) {
            String place = Stream.of(
                            problem.origin().toString(), problem.address().toString())
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(" · "));
            add(new ListItem(span("place", place), new Span(problem.message())));
        }
    }
}
