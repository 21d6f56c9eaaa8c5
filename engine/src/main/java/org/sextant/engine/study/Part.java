package org.sextant.engine.study;

import java.util.List;
import java.util.Locale;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Source;
import org.sextant.engine.input.Binder;
import org.sextant.engine.input.Description;
import org.sextant.engine.input.Problems;
import org.sextant.engine.model.budget.Budget;
import org.sextant.engine.model.budget.ErrorBudget;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.mission.MissionPlan;
import org.sextant.engine.model.mission.MissionProfile;
import org.sextant.engine.model.study.Suite;
import org.sextant.engine.parameter.Section;

/** The parts of a study that can be kept in files, or in a library, of their own. */
public enum Part {
    MISSION,
    SUITE,
    BUDGET;

    /** Its key in a study. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Section section() {
        return switch (this) {
            case MISSION -> Description.of(MissionProfile.class);
            case SUITE -> Description.of(Suite.class);
            case BUDGET -> Description.of(ErrorBudget.class);
        };
    }

    /** Every problem that shows without the other parts and without flying. Addresses start at the part's own root. */
    public List<Problem> check(Source source) {
        Problems problems = new Problems();
        problems.check(() -> {
            Mapping tree = StudyReader.readVersioned(source);
            problems.addAll(section().validate(tree, Address.ROOT));
            problems.throwIfAny();
            Mapping expanded = section().expand(tree);
            problems.attempt(() -> switch (this) {
                case MISSION -> new MissionPlan(Binder.read(MissionProfile.class, expanded, Address.ROOT));
                case SUITE -> Binder.read(Suite.class, expanded, Address.ROOT).instruments(new ErrorSources());
                case BUDGET -> Budget.read(Binder.read(ErrorBudget.class, expanded, Address.ROOT), new ErrorSources());
            });
        });
        return problems.list();
    }
}
