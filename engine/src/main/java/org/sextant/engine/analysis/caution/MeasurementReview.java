package org.sextant.engine.analysis.caution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.analysis.pass.Observer;
import org.sextant.engine.analysis.pass.Timeline;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.When;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.model.budget.Budget;
import org.sextant.engine.model.error.ErrorProcess;
import org.sextant.engine.model.error.ErrorSource;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.Vehicle;
import org.sextant.engine.model.mission.Window;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.Partials;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.ScheduledSensor;
import org.sextant.engine.sensor.Visibility;

/** Follows a case's timeline, and cautions for sensors that never measure and errors that never enter a measurement. */
public final class MeasurementReview implements Observer {

    private final Scenario scenario;
    private final Mission mission;
    private final List<Budget.Passive> passive;
    private final Cautions cautions;
    private final List<Window> stated;
    private final Map<String, SensorUse> uses = new LinkedHashMap<>();
    private boolean attitudeMatters;

    /** What one sensor has done so far. As partials, it notes what a sighting depends on. */
    private final class SensorUse implements Partials {
        final ScheduledSensor sensor;
        final Map<String, Integer> obstacles = new LinkedHashMap<>();

        /** Its sources that have entered no measurement, by their index. */
        final Map<Integer, ErrorSource> unfelt = new LinkedHashMap<>();

        /** Its terms that wait for an occasion of which no sighting has yet spoken. */
        final List<PendingRedraw> pending = new ArrayList<>();

        boolean measured;
        boolean counted;
        boolean ofVehicle;
        boolean ofTarget;
        boolean ofAttitude;

        SensorUse(ScheduledSensor sensor) {
            this.sensor = sensor;
            sensor.terms().forEach(term -> unfelt.put(term.source().index(), term.source()));
        }

        @Override
        public void state(int row, Vehicle vehicle, Vector3D byPosition, Vector3D byVelocity) {
            ofVehicle |= vehicle.navigates();
            ofTarget |= !vehicle.navigates();
        }

        @Override
        public void error(int row, ErrorTerm term, int component, double partial) {
            if (partial != 0 && term.isActive()) {
                unfelt.remove(term.source().index());
                ofAttitude |= term.index() == scenario.sources().attitude().index();
            }
        }

        void note(Visibility look, ReferenceGeometry geometry) {
            if (look.sightings().isEmpty()) {
                if (!measured) {
                    obstacles.merge(look.obstacle(), 1, Integer::sum);
                }
                return;
            }
            sensor.sensor().review(geometry, cautions);
            if (isSettled()) {
                return;
            }
            measured = true;
            counted |= stated.stream().noneMatch(region -> region.contains(geometry.time()));
            for (MeasurementModel sighting : look.sightings()) {
                sighting.partials(geometry, this);
                // One station's pass is enough to show that its source is redrawn.
                for (PendingRedraw redraw : List.copyOf(pending)) {
                    if (!sighting.subject(redraw.occasion(), redraw.term()).isEmpty()) {
                        pending.removeIf(redraw::isLike);
                    }
                }
            }
            attitudeMatters |= ofAttitude && ofVehicle;
        }

        boolean isSettled() {
            return counted && unfelt.isEmpty() && pending.isEmpty();
        }
    }

    private record PendingRedraw(ErrorTerm term, ErrorProcess.Occasion occasion) {

        boolean isLike(PendingRedraw other) {
            return occasion == other.occasion
                    && term.source().index() == other.term.source().index();
        }
    }

    MeasurementReview(CaseAnalysis analysis, Cautions cautions) {

        scenario = analysis.scenario();
        mission = analysis.mission();
        passive = analysis.layout().passive();
        this.cautions = cautions;
        stated = scenario.budget().regions().stream()
                .map(region -> mission.clock().window(region.during()))
                .toList();
        Map<Integer, SensorUse> owners = new HashMap<>();
        for (ScheduledSensor sensor : scenario.instruments()) {
            if (sensor.measures()) {
                SensorUse use = new SensorUse(sensor);
                uses.put(sensor.name(), use);
                sensor.terms().forEach(term -> owners.put(term.index(), use));
            }
        }
        for (ErrorTerm term : scenario.sources().terms()) {
            SensorUse owner = owners.get(term.index());
            for (ErrorProcess.Occasion occasion : ErrorProcess.Occasion.values()) {
                if (!term.process().occasions().contains(occasion) || isOfTheMission(occasion)) {
                    continue;
                }
                if (owner == null || occasion == ErrorProcess.Occasion.BURN) {
                    neverRedrawn(new PendingRedraw(term, occasion));
                } else {
                    owner.pending.add(new PendingRedraw(term, occasion));
                }
            }
        }
    }

    @Override
    public void see(Snapshot snapshot) {
        if (snapshot.before()) {
            visit(snapshot.instant());
        }
    }

    /** Follows the timeline with no covariance work, for as long as there is anything to find. */
    public void walk(Timeline timeline) {
        timeline.walk(this::visit, () -> uses.values().stream().allMatch(SensorUse::isSettled));
    }

    /** Call it at the end of the timeline. */
    public void conclude() {
        uses.values().forEach(this::conclude);
        ErrorTerm attitude = scenario.sources().attitude();
        if (attitude.isActive() && !attitudeMatters) {
            String message =
                    "The attitude that '%s' carries has no effect, as no camera that depends on it measures. Add one, or remove the gyro and any star tracker.";
            cautions.add(
                    attitude.source().place(),
                    message.formatted(attitude.source().group()));
        }
        Optional<Budget.Passive> target = passive.stream()
                .filter(each -> each.inputs().isConsidered() && each.inputs().isRelativeState() && isUncertain(each))
                .findFirst();
        for (SensorUse use : uses.values()) {
            if (target.isPresent() && use.ofVehicle && !use.ofTarget) {
                String message =
                        "The filter corrects only the relative state and never the target's, so it throws away most of what '%s' says of the vehicle's own position. Set 'updates: estimated' for the target.";
                cautions.add(target.get().inputs().updates().place(), message.formatted(use.sensor.name()));
            }
        }
    }

    /** Of the obstacles to a sensor's looks, by how many each stopped. The first counted wins a tie. */
    public static Optional<String> mostFrequent(Map<String, Integer> obstacles) {
        return obstacles.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    private void visit(Timeline.Instant instant) {
        for (Timeline.Seen seen : instant.looks()) {
            Objects.requireNonNull(uses.get(seen.instrument().name())).note(seen.look(), instant.geometry());
        }
    }

    private void conclude(SensorUse use) {
        ScheduledSensor sensor = use.sensor;
        if (!use.measured) {
            neverMeasured(use);
            return;
        }
        if (!use.counted) {
            String message =
                    "'%s' measures only where the budget states the navigation error, which takes its place. Shorten those regions, or remove it.";
            cautions.add(sensor.place(), message.formatted(sensor.name()));
        }
        if (sensor.inputs().failsAt().isStated()) {
            // What a failure cuts short needs no caution of its own.
            return;
        }
        use.pending.forEach(this::neverRedrawn);
        for (ErrorSource source : use.unfelt.values()) {
            boolean ephemeris = source.equals(scenario.sources().ephemeris().source());
            String why = ephemeris ? ", which counts only within the Moon's sphere of influence" : "";
            String message = "No measurement of this mission depends on %s%s, so it has no effect. Remove it.";
            cautions.add(source.place(), message.formatted(source.inWords(), why));
        }
    }

    private void neverMeasured(SensorUse use) {
        ScheduledSensor sensor = use.sensor;
        String lead = "'" + sensor.name() + "' never measures: ";
        Given<When> failure = sensor.inputs().failsAt();
        Optional<String> obstacle = mostFrequent(use.obstacles);
        if (obstacle.isPresent() || sensor.mute()) {
            cautions.add(
                    sensor.place(),
                    lead + obstacle.orElse("it states no noise") + ". Change its limits or the mission, or remove it.");
        } else if (failure.isStated()
                && mission.clock().time(failure.get()) <= mission.clock().end()) {
            String reason = "it fails before its first measurement. Move 'fails-at', or remove the sensor.";
            cautions.add(failure.place(), lead + reason);
        } else {
            String reason = sensor.interval() > 0
                    ? "it is never on for a whole interval within a pass. Shorten its 'interval', or lengthen 'during' and the passes."
                    : "it has no sighting while it is on. List one, or change 'during'.";
            cautions.add(sensor.place(), lead + reason);
        }
    }

    private boolean isOfTheMission(ErrorProcess.Occasion occasion) {
        return switch (occasion) {
            case BURN -> !mission.burns().isEmpty();
            case NEW_PASS -> !mission.passes().isEmpty();
            case NEW_LANDMARK -> false;
        };
    }

    private void neverRedrawn(PendingRedraw redraw) {
        String reason = switch (redraw.occasion()) {
            case BURN -> "a burn, and the analysis has none";
            case NEW_PASS -> "a new pass, and the mission lists none";
            case NEW_LANDMARK -> "a new landmark, and it belongs to none";
        };
        ErrorSource source = redraw.term().source();
        cautions.add(
                scenario.sources().modelOf(source).redrawnOn().place(),
                "'redrawn-on' has no effect for " + source.inWords() + ": it waits for " + reason
                        + ". Give 'redrawn-at' or a time constant instead.");
    }

    private boolean isUncertain(Budget.Passive target) {
        double start = mission.clock().start();
        State state = mission.path(target.vehicle()).before(start);
        return !target.initial().draws(mission.environment(), start, state).isEmpty()
                || scenario.disturbances().stream()
                        .anyMatch(each -> each.vehicle().equals(target.vehicle()));
    }
}
