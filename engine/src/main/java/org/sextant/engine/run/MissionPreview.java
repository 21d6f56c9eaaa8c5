package org.sextant.engine.run;

import java.util.List;
import org.sextant.engine.analysis.history.TrajectoryViews;
import org.sextant.engine.base.memo.Recent;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.dynamics.targeting.MultipleShooting;
import org.sextant.engine.input.Binder;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.MissionPlan;
import org.sextant.engine.model.mission.MissionProfile;
import org.sextant.engine.result.Flight;
import org.sextant.engine.study.Part;

/** Flies a mission profile on its own, to show it while it is being edited. */
public final class MissionPreview {
    private static final Recent<MultipleShooting.Solution> CONVERGED = new Recent<>(4);

    private MissionPreview() {}

    /** Throws {@link InvalidInputException}, with addresses from the profile's own root, if it cannot be flown. */
    public static Flight of(Source mission) {
        return TrajectoryViews.of(fly(read(mission)));
    }

    static MissionPlan read(Source mission) {
        List<Problem> problems = Part.MISSION.check(mission);
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return new MissionPlan(
                Binder.read(MissionProfile.class, Part.MISSION.section().expand(Yaml.read(mission)), Address.ROOT));
    }

    static Mission fly(MissionPlan profile) {
        return profile.fly(CONVERGED.get(profile.shootingKey(), profile::shoot));
    }
}
