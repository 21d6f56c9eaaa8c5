package org.sextant.ui.study;

import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.result.Verdict;
import org.sextant.ui.widget.StatusColour;
import org.sextant.ui.widget.Widgets;

/** Pass or fail at a glance. */
final class Compliance {
    private Compliance() {}

    /** How many cases meet every requirement, and how many did not run. Empty if there is nothing to say. */
    static List<Mark> of(StudyResults results) {
        List<Mark> marks = new ArrayList<>();
        int all = results.cases().size();
        long ran = results.cases().stream().filter(CaseResult::succeeded).count();
        long passing = results.cases().stream()
                .filter(each -> each.succeeded() && each.verdicts().stream().allMatch(Verdict::passes))
                .count();
        if (!results.requirements().isEmpty() && ran > 0) {
            StatusColour colour =
                    passing == all ? StatusColour.GOOD : passing == 0 ? StatusColour.BAD : StatusColour.INFO;
            String single = passing == 1 ? "Meets its requirements" : "Fails its requirements";
            marks.add(new Mark(
                    colour, all == 1 ? single : String.format(Locale.ROOT, "%,d of %,d cases pass", passing, all)));
        }
        if (ran < all) {
            marks.add(new Mark(StatusColour.WARNING, Widgets.count(all - ran, "case") + " failed to run"));
        }
        return marks;
    }

    record Mark(StatusColour colour, String text) {
        Span badge() {
            return colour.badge(text);
        }
    }
}
