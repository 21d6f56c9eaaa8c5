package org.sextant.ui.study;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import org.sextant.engine.result.Caution;
import org.sextant.ui.session.ScreenPaths;
import org.sextant.ui.widget.Widgets;

/** One of a run's cautions, with a link to its input. */
final class CautionNote extends Div {
    CautionNote(OpenStudy open, Caution caution) {
        addClassNames("caution", "of-input");
        add(
                Widgets.span("strong", "Caution. "),
                new Text(caution.text() + " "),
                Widgets.link(ScreenPaths.with(open.place("inputs"), "input", caution.path()), "Show the input"));
    }
}
