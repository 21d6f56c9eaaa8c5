package org.sextant.engine.sensor.radio;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.sensor.ReferenceGeometry;

/**
 * Who transmits at each time of a network's schedule. A station keeps the vehicle for as long as it sees it, and then
 * hands over to the station that sees it highest. A pass lasts while a station stays on the same signal.
 */
final class TrackingPlan {
    /**
     * The network at one time.
     *
     * @param transmitter the index of a station, or −1
     * @param obstacles for each station, why it is not measuring; empty if it is
     * @param passes for each station, the number of its latest pass
     */
    record Slot(int transmitter, List<String> obstacles, List<Integer> passes) {}

    /** Between measurements further apart than this, in seconds, a station is checked for having lost the vehicle. */
    private static final double LONGEST_UNCHECKED = 600;

    private final NavigableMap<Double, Slot> changes = new TreeMap<>();
    private final List<Station> stations;

    TrackingPlan(List<Station> stations, double mask, double handover, Mission mission, double[] times) {
        this.stations = stations;
        Slot last = new Slot(-1, Collections.nCopies(stations.size(), "idle"), Collections.nCopies(stations.size(), 0));
        int previous = -1;
        double lastSignal = Double.NEGATIVE_INFINITY;
        double before = Double.NaN;
        for (double time : times) {
            ReferenceGeometry geometry = ReferenceGeometry.of(mission, time);
            List<String> views = stations.stream()
                    .map(station -> station.obstacle(geometry, mask))
                    .toList();
            int chosen = previous >= 0 && views.get(previous).isEmpty() ? previous : highest(views, geometry);
            boolean waiting = chosen >= 0 && chosen != previous && time <= lastSignal + handover + Trajectory.INSTANT;
            int transmitter = waiting ? -1 : chosen;
            if (transmitter >= 0) {
                previous = transmitter;
                lastSignal = time;
            }
            double from = before;
            Slot slot = next(last, views, transmitter, waiting, station -> sets(station, mask, mission, from, time));
            before = time;
            if (changes.isEmpty() || !slot.equals(last)) {
                changes.put(time - Trajectory.INSTANT, slot);
            }
            last = slot;
        }
    }

    Slot at(double time) {
        return Objects.requireNonNull(changes.floorEntry(time + Trajectory.INSTANT))
                .getValue();
    }

    private int highest(List<String> views, ReferenceGeometry geometry) {
        return IntStream.range(0, stations.size())
                .filter(index ->
                        stations.get(index).transmits() && views.get(index).isEmpty())
                .boxed()
                .max(Comparator.comparingDouble(index -> stations.get(index).sine(geometry)))
                .orElse(-1);
    }

    private static boolean sets(Station station, double mask, Mission mission, double from, double to) {
        int parts = (int) Math.ceil((to - from) / LONGEST_UNCHECKED - 1e-6);
        return IntStream.range(1, parts)
                .mapToObj(part -> ReferenceGeometry.of(mission, from + (to - from) * part / parts))
                .anyMatch(geometry -> !station.obstacle(geometry, mask).isEmpty());
    }

    private Slot next(Slot last, List<String> views, int transmitter, boolean waiting, Predicate<Station> hasSet) {
        List<String> obstacles = new ArrayList<>(views);
        List<Integer> passes = new ArrayList<>(last.passes());
        for (int index = 0; index < stations.size(); index++) {
            boolean sees = views.get(index).isEmpty();
            boolean sameSignal = last.obstacles().get(index).isEmpty() && last.transmitter() == transmitter;
            if (sees && transmitter < 0) {
                obstacles.set(index, waiting ? "a handover is under way" : "no station is transmitting");
            } else if (sees && index != transmitter && stations.get(index).transmits()) {
                obstacles.set(index, "another station is transmitting");
            } else if (sees && (!sameSignal || hasSet.test(stations.get(index)))) {
                passes.set(index, passes.get(index) + 1);
            }
        }
        return new Slot(transmitter, obstacles, passes);
    }
}
