package org.sextant.ui.export;

import com.vaadin.flow.server.VaadinSession;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sextant.reports.ReportOptions.Paper;
import org.sextant.reports.ReportOptions.Section;
import org.sextant.reports.figure.Units;

/** The report options that a visitor last chose for each study, so that closing the dialog loses no recommendation. */
final class KeptChoices {
    private static final int MOST = 50;

    private final Map<List<Long>, Choice> byStudies = new LinkedHashMap<>(16, 0.75f, true);

    record Choice(
            String recommendation, boolean inFull, Set<Section> sections, Set<String> cases, Units units, Paper paper) {
        static final Choice USUAL = new Choice("", false, Set.of(Section.values()), Set.of(), Units.AS_TYPED, Paper.A4);
    }

    private KeptChoices() {}

    static KeptChoices ofThisSession() {
        VaadinSession session = VaadinSession.getCurrent();
        KeptChoices kept =
                Optional.ofNullable(session.getAttribute(KeptChoices.class)).orElseGet(KeptChoices::new);
        session.setAttribute(KeptChoices.class, kept);
        return kept;
    }

    Choice of(List<Long> studyIds) {
        return byStudies.getOrDefault(studyIds, Choice.USUAL);
    }

    void keep(List<Long> studyIds, Choice choice) {
        byStudies.put(studyIds, choice);
        if (byStudies.size() > MOST) {
            byStudies.remove(byStudies.keySet().iterator().next());
        }
    }
}
