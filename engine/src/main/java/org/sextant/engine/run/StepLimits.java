package org.sextant.engine.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sextant.engine.analysis.pass.Timeline;
import org.sextant.engine.analysis.trade.Design;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Problem;
import org.sextant.engine.input.Problems;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.mission.MissionPlan;
import org.sextant.engine.model.mission.Timetable;
import org.sextant.engine.sensor.ScheduledSensor;

/** Finds the cases that have too many steps, quickly enough to do so before a run is accepted. */
record StepLimits(Design design, CaseFactory factory, Refusals refusals) {
    /** Of missions whose times are known only in flight, an even sample is flown. The rest are held to the limit as they start. */
    private static final int MOST_FLIGHTS = 8;

    StepLimits(Design design, CaseFactory factory) {
        this(design, factory, new Refusals(design));
    }

    List<Problem> problems() {
        List<List<Integer>> inFlight = new ArrayList<>();
        for (List<Integer> cases :
                alike(IntStream.range(0, design.size()).boxed().toList(), "mission")) {
            MissionPlan profile = profile(cases);
            if (profile.isTimedInFlight()) {
                inFlight.add(cases);
            } else {
                check(cases, profile);
            }
        }
        int flights = Math.min(inFlight.size(), MOST_FLIGHTS);
        for (int flight = 0; flight < flights; flight++) {
            List<Integer> cases = inFlight.get(flight * (inFlight.size() - 1) / Math.max(1, flights - 1));
            check(cases, profile(cases));
        }
        return refusals.problems();
    }

    /** A mission that cannot be flown is left to fail in its own cases, while the others go on. */
    private void check(List<Integer> cases, MissionPlan profile) {
        Optional<Timetable> flown = new Problems().attempt(() -> factory.timetable(profile));
        flown.ifPresent(timetable -> alike(cases, "suite").forEach(each -> count(each, timetable)));
    }

    private void count(List<Integer> cases, Timetable timetable) {
        List<ScheduledSensor> sensors = design.study(cases.get(0)).suite().get().instruments(new ErrorSources());
        try {
            Timeline.checkSize(sensors, timetable);
        } catch (InvalidInputException e) {
            refusals.add(cases, e);
        }
    }

    private MissionPlan profile(List<Integer> cases) {
        return new MissionPlan(design.study(cases.get(0)).mission().get());
    }

    /** The cases, in groups that have the same inputs in one part. */
    private List<List<Integer>> alike(List<Integer> cases, String part) {
        Map<List<String>, List<Integer>> groups = new LinkedHashMap<>();
        for (int index : cases) {
            groups.computeIfAbsent(design.levelsIn(index, part), levels -> new ArrayList<>())
                    .add(index);
        }
        return List.copyOf(groups.values());
    }
}
