package org.sextant.engine.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sextant.engine.analysis.caution.MeasurementReview;
import org.sextant.engine.analysis.history.TrajectoryViews;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Source;
import org.sextant.engine.input.Description;
import org.sextant.engine.model.budget.DisturbanceModel;
import org.sextant.engine.model.budget.EngineErrors;
import org.sextant.engine.model.budget.ErrorBudget;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.mission.Burn;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.MissionPlan;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.model.study.Suite;
import org.sextant.engine.result.Flight;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.ScheduledSensor;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.study.Part;

/** Says how well a suite or a budget suits one mission, from a sample of what its sensors would see and with no covariance work. */
public final class MissionFit {
    private static final int LOOKS = 150;

    /** A sensor with more measurements than this is taken on trust, as laying them out would take seconds. */
    private static final int MOST_SCHEDULED = 50_000;

    /** The best first. */
    public enum Grade {
        SUITS,
        WORKS,
        CANNOT_WORK
    }

    /** A grade, with its reason as a sentence unless it suits. */
    public record Fit(Grade grade, String reason) {
        public static final Fit SUITS = new Fit(Grade.SUITS, "");
    }

    private final MissionPlan profile;
    private final Mission mission;
    private final FlightRegime regime;
    private final Flight flight;

    /** Throws {@link InvalidInputException}, with addresses from the profile's own root, if it cannot be flown. */
    public MissionFit(Source profileText) {
        profile = MissionPreview.read(profileText);
        mission = MissionPreview.fly(profile);
        regime = FlightRegime.of(profile, mission);
        flight = TrajectoryViews.of(mission);
    }

    public Flight flight() {
        return flight;
    }

    public FlightRegime regime() {
        return regime;
    }

    /** The tree is that of a valid suite or budget. */
    public Fit of(Part part, Mapping tree) {
        StudyDefinition study =
                StudyDefinition.of(Mapping.EMPTY.put(part.key(), part.section().expand(tree)));
        try {
            List<Problem> unknown = profile.unknownEvents(List.of(study.suite(), study.budget()));
            if (!unknown.isEmpty()) {
                return cannot("It is timed by another mission's events. " + firstSentence(unknown));
            }
            return part == Part.SUITE
                    ? ofSuite(study.suite().get())
                    : ofBudget(study.budget().get());
        } catch (InvalidInputException e) {
            return cannot(firstSentence(e.problems()));
        }
    }

    private Fit ofSuite(Suite suite) {
        List<ScheduledSensor> measuring = suite.instruments(new ErrorSources()).stream()
                .filter(ScheduledSensor::measures)
                .toList();
        if (!profile.hasTarget()
                && measuring.stream().anyMatch(each -> each.sensor().needsTarget())) {
            return cannot("It tracks a rendezvous's target, and this mission has none.");
        }
        List<String> blind = measuring.stream()
                .flatMap(each ->
                        obstacle(each).map(why -> "'" + each.name() + "' would not measure: " + why + ".").stream())
                .toList();
        if (!blind.isEmpty()) {
            return new Fit(blind.size() == measuring.size() ? Grade.CANNOT_WORK : Grade.WORKS, blind.get(0));
        }
        long usual = measuring.stream()
                .filter(each -> regime.usuallyFlies(
                        Description.of(each.inputs().getClass()).name()))
                .count();
        String doubt = measuring.isEmpty() ? "It measures nothing." : "It is not usual for " + regime.words() + ".";
        return 2 * usual > measuring.size() ? Fit.SUITS : new Fit(Grade.WORKS, doubt);
    }

    /** What most often stops a sensor that never measures. */
    private Optional<String> obstacle(ScheduledSensor sensor) {
        if (sensor.count(mission.timetable()) > MOST_SCHEDULED) {
            return Optional.empty();
        }
        ScheduledSensor.Schedule schedule = sensor.schedule(mission);
        Map<String, Integer> obstacles = new LinkedHashMap<>();
        int looks = Math.min(LOOKS, schedule.size());
        for (int look = 0; look < looks; look++) {
            int index = (int) ((long) look * schedule.size() / looks);
            Visibility seen = schedule.look(index, ReferenceGeometry.of(mission, schedule.time(index)));
            if (!seen.sightings().isEmpty()) {
                return Optional.empty();
            }
            obstacles.merge(seen.obstacle(), 1, Integer::sum);
        }
        return Optional.of(
                MeasurementReview.mostFrequent(obstacles).orElse("no measurement falls within a tracking pass"));
    }

    private Fit ofBudget(ErrorBudget budget) {
        List<DisturbanceModel> disturbances = budget.disturbances().get();
        if (!profile.hasTarget()
                && disturbances.stream()
                        .anyMatch(each -> !each.acting().vehicle().navigates())) {
            return cannot("It disturbs a rendezvous's target, and this mission has none.");
        }
        Set<String> engines =
                budget.engines().get().stream().map(EngineErrors::name).collect(Collectors.toSet());
        for (Burn burn : mission.burns()) {
            if (!burn.engine().isEmpty() && !engines.contains(burn.engine())) {
                return cannot("It has no engine '" + burn.engine() + "', which a burn names.");
            }
        }
        boolean lunarGravity = disturbances.stream().anyMatch(DisturbanceModel::isOfGravity);
        boolean low = regime == FlightRegime.LUNAR_ORBIT || regime == FlightRegime.POWERED_DESCENT;
        if (budget.target().isStated() != profile.hasTarget()) {
            String doubt = profile.hasTarget() ? "It gives no errors for the target." : "It is made for a rendezvous.";
            return new Fit(Grade.WORKS, doubt);
        }
        if (engines.isEmpty() && !mission.burns().isEmpty()) {
            return new Fit(Grade.WORKS, "It has no engine, so every burn would be perfect.");
        }
        String doubt = low ? "It has no error of the Moon's gravity." : "It is made for flight low over the Moon.";
        return lunarGravity != low && regime != FlightRegime.RENDEZVOUS ? new Fit(Grade.WORKS, doubt) : Fit.SUITS;
    }

    private static Fit cannot(String reason) {
        return new Fit(Grade.CANNOT_WORK, reason);
    }

    private static String firstSentence(List<Problem> problems) {
        return problems.get(0).message().replaceFirst("(?s)(?<=\\.) .*", "");
    }
}
