package org.sextant.engine.run;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sextant.engine.analysis.caution.CaseReview;
import org.sextant.engine.analysis.caution.InputReview;
import org.sextant.engine.analysis.trade.Design;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.input.Binder;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.model.budget.Budget;
import org.sextant.engine.model.budget.ErrorBudget;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.study.Suite;
import org.sextant.engine.result.Caution;
import org.sextant.engine.study.Part;
import org.sextant.engine.study.Study;

/** The cautions that a text shows without being flown, which is quick enough to follow an edit. */
public final class DraftCautions {
    private static final int MOST_CASES = 50;

    private DraftCautions() {}

    /** For a valid study. Of a large one, only the first cases are read. */
    public static List<Caution> of(Study study) {
        Design design = new Design(study.document());
        Map<Integer, List<Caution>> found = new TreeMap<>();
        for (int index = 0; index < Math.min(design.size(), MOST_CASES); index++) {
            found.put(index, CaseReview.describe(InputReview.of(Scenario.read(design.study(index)))));
        }
        return TradeReview.withoutARun(design, found);
    }

    /** For a valid part on its own. Paths start at the part's own root. */
    public static List<Caution> of(Part part, Source source) {
        Mapping tree = part.section().expand(Yaml.read(source));
        ErrorSources sources = new ErrorSources();
        if (part == Part.SUITE) {
            Binder.read(Suite.class, tree, Address.ROOT).instruments(sources);
        } else if (part == Part.BUDGET) {
            Budget.read(Binder.read(ErrorBudget.class, tree, Address.ROOT), sources);
        }
        return CaseReview.describe(sources.cautions());
    }
}
