package org.sextant.engine.run;

import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.base.memo.Recent;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.dynamics.targeting.MultipleShooting;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.MissionPlan;
import org.sextant.engine.model.mission.Timetable;
import org.sextant.engine.model.study.StudyDefinition;

/** Sets up the analyses of one run. Cases that share a mission share its trajectory and targeting. */
final class CaseFactory {
    private final Recent<MultipleShooting.Solution> converged = new Recent<>(4);
    private final Recent<Mission> flown = new Recent<>(4);

    /** From a valid case's tree. Throws {@link InvalidInputException} if the mission cannot be flown. */
    CaseAnalysis prepare(Mapping tree) {
        Scenario scenario = Scenario.read(StudyDefinition.of(tree));
        MissionPlan profile = scenario.profile();
        Mission mission =
                flown.get(scenario.study().mission().node().orElseThrow().content(), () -> profile.fly(shot(profile)));
        return new CaseAnalysis(scenario, mission);
    }

    Timetable timetable(MissionPlan profile) {
        return profile.timetable(shot(profile));
    }

    private MultipleShooting.Solution shot(MissionPlan profile) {
        return converged.get(profile.shootingKey(), profile::shoot);
    }
}
