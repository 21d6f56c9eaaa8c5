package org.sextant.engine.run;

import org.sextant.engine.analysis.CaseAnalysis;
import org.sextant.engine.analysis.Scenario;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.memo.Recent;
import org.sextant.engine.mission.Mission;
import org.sextant.engine.mission.Profile;
import org.sextant.engine.mission.Timetable;
import org.sextant.engine.trade.StudyDefinition;
import org.sextant.engine.trajectory.MultipleShooting;

/** Sets up the analyses of one run. Cases that share a mission share its trajectory and targeting. */
final class Hangar {
    private final Recent<MultipleShooting.Solution> converged = new Recent<>(4);
    private final Recent<Mission> flown = new Recent<>(4);

    /** From a valid case's tree. Throws {@link InvalidInputException} if the mission cannot be flown. */
    CaseAnalysis prepare(Mapping tree) {
        Scenario scenario = Scenario.read(StudyDefinition.of(tree));
        Profile profile = scenario.profile();
        Mission mission =
                flown.get(scenario.study().mission().node().orElseThrow().content(), () -> profile.fly(shot(profile)));
        return new CaseAnalysis(scenario, mission);
    }

    Timetable timetable(Profile profile) {
        return profile.timetable(shot(profile));
    }

    private MultipleShooting.Solution shot(Profile profile) {
        return converged.get(profile.shootingKey(), profile::shoot);
    }
}
