package org.sextant.engine.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.dynamics.body.SolarSystem;
import org.sextant.engine.unit.Digits;

/** Writes a track as a mission profile that needs no other file. It keeps only the states that a coast would miss. */
final class ProfileWriter {
    private static final String FIRST = "first state";
    private static final String LAST = "last state";
    private static final String ENTRY = "EI";
    private static final double ENTRY_ALTITUDE = 121_920;
    /** How far the coast may stray from the file before it starts again, in metres and metres per second. */
    private static final double STRAY = 1000;

    private static final double STRAY_SPEED = 0.5;
    private static final int MOST_STATES = 5000;

    private final Track track;
    private final FreeFlight drift;
    private final List<BurnFinder.Impulse> impulses;
    private final double epoch;
    /** Thinning coasts through the whole file, so it is done once. */
    private final List<Mapping> states = new ArrayList<>();

    /** Where each burn is among the states. */
    private final List<Integer> burnPlaces = new ArrayList<>();

    private boolean thinned;

    ProfileWriter(Track track, List<BurnFinder.Impulse> impulses) {
        this.track = track;
        this.impulses = impulses;
        drift = new FreeFlight(track.centre, track.oblateEarth);
        epoch = track.samples.get(0).time();
    }

    synchronized Mapping write(String title, String description, List<String> burnNames) {
        Mapping profile = Mapping.EMPTY
                .put("sextant", "1")
                .put("title", title)
                .put("description", description)
                .put("epoch", Times.epoch(epoch));
        if (!track.oblateEarth) {
            profile = profile.put("gravity", Mapping.EMPTY.put("earth-harmonics", "none"));
        }
        String centre = track.centre.label().toLowerCase(Locale.ROOT);
        if (track.samples.size() == 1) {
            return planned(
                    profile.put(
                            "trajectory",
                            with(
                                    Mapping.EMPTY.put("type", "state").put("centre", centre),
                                    track.samples.get(0).state())),
                    burnNames);
        }
        if (!thinned) {
            thin();
        }
        List<Node> named = new ArrayList<>(states);
        for (int burn = 0; burn < burnNames.size(); burn++) {
            int place = burnPlaces.get(burn);
            named.set(place, states.get(place).put("name", burnNames.get(burn)));
        }
        profile = profile.put(
                "trajectory",
                Mapping.EMPTY.put("type", "ephemeris").put("centre", centre).put("states", Sequence.of(named)));
        boolean enters = enters();
        if (enters) {
            profile = profile.put(
                    "events",
                    Sequence.EMPTY.add(Mapping.EMPTY
                            .put("name", ENTRY)
                            .put("type", "altitude")
                            .put("altitude", "121.92 km")
                            .put("body", "earth")
                            .put("after", LAST + " - 1 h")));
        }
        profile = profile.put("end", enters ? ENTRY : LAST);
        List<Node> burns = new ArrayList<>();
        for (int index = 0; index < burnNames.size(); index++) {
            burns.add(aimed(index, burnNames, enters));
        }
        return burns.isEmpty() ? profile : profile.put("burns", Sequence.of(burns));
    }

    /** A burn aims at the next large burn, or at the end. One that comes just before its target is flown as planned. */
    private Mapping aimed(int index, List<String> names, boolean enters) {
        Mapping burn = Mapping.EMPTY.put("name", names.get(index));
        double time = impulses.get(index).time();
        for (int next = index + 1; next < names.size(); next++) {
            if (impulses.get(next).deltaV().getNorm() >= 50
                    && impulses.get(next).time() > time + 600) {
                return burn.put("aim", aim("position", names.get(next)));
            }
        }
        return last().time() < time + 600
                ? burn
                : burn.put("aim", enters ? aim("entry", ENTRY) : aim("position", LAST));
    }

    private static Mapping aim(String type, String at) {
        return Mapping.EMPTY.put("type", type).put("at", at).put("basis", "assumed");
    }

    /** A lone state flies its stated burns, and on for a day. */
    private Mapping planned(Mapping profile, List<String> names) {
        List<Node> burns = new ArrayList<>();
        double end = 0;
        for (Track.Manoeuvre burn : track.manoeuvres) {
            end = Math.max(end, burn.time() - epoch);
            burns.add(Mapping.EMPTY
                    .put("name", names.get(burns.size()))
                    .put("at", seconds(burn.time() - epoch))
                    .put("frame", burn.rtn() ? "RTN" : "inertial")
                    .put("delta-v", vector(burn.deltaV(), 1, "m/s")));
        }
        Mapping ended = profile.put(
                "end", Mapping.EMPTY.put("value", seconds(end + 86_400)).put("basis", "assumed"));
        return burns.isEmpty() ? ended : ended.put("burns", Sequence.of(burns));
    }

    private void thin() {
        states.clear();
        burnPlaces.clear();
        Track.Sample flown = track.samples.get(0);
        keep(FIRST, flown, Vector3D.ZERO);
        double kept = epoch;
        int burn = 0;
        int index = 0;
        while (index + 1 < track.samples.size()) {
            if (burn < impulses.size() && impulses.get(burn).first() == index) {
                BurnFinder.Impulse impulse = impulses.get(burn);
                // No two states of a profile share a time, the first and the last included.
                kept = Math.min(Math.max(impulse.time(), kept + 0.01), last().time() - 0.01);
                flown = new Track.Sample(kept, drift.fly(new Track.Sample(impulse.time(), impulse.leaving()), kept));
                burnPlaces.add(states.size());
                keep(
                        "B" + ++burn,
                        new Track.Sample(
                                kept, flown.state().boosted(impulse.deltaV().negate())),
                        impulse.deltaV());
                index = impulse.last();
                continue;
            }
            Track.Sample next = track.samples.get(++index);
            flown = new Track.Sample(next.time(), drift.fly(flown, next.time()));
            State miss = flown.state().minus(next.state());
            if ((miss.position().getNorm() > STRAY || miss.velocity().getNorm() > STRAY_SPEED)
                    && next.time() > kept + 0.01
                    && next.time() < last().time() - 0.1) {
                keep("", next, Vector3D.ZERO);
                flown = next;
                kept = next.time();
            }
        }
        keep(LAST, last(), Vector3D.ZERO);
        thinned = true;
    }

    private void keep(String name, Track.Sample sample, Vector3D deltaV) {
        if (states.size() == MOST_STATES) {
            throw new Unreadable(
                    0,
                    "A profile of this file would pass the limit of " + MOST_STATES
                            + " states. Export a shorter span.");
        }
        Mapping state = with(
                (name.isEmpty() ? Mapping.EMPTY : Mapping.EMPTY.put("name", name))
                        .put("at", seconds(sample.time() - epoch)),
                sample.state());
        states.add(deltaV.getNorm() == 0 ? state : state.put("delta-v", vector(deltaV, 1, "m/s")));
    }

    /** Whether the path falls through entry interface within minutes of its last state. */
    private boolean enters() {
        double end = last().time();
        return end - epoch > 3600
                && drift.altitude(SolarSystem.EARTH, end - 300, drift.fly(last(), end - 300)) > ENTRY_ALTITUDE
                && IntStream.rangeClosed(0, 30)
                        .mapToDouble(step -> end + 10 * step)
                        .anyMatch(time ->
                                drift.altitude(SolarSystem.EARTH, time, drift.fly(last(), time)) < ENTRY_ALTITUDE);
    }

    private Track.Sample last() {
        return track.samples.get(track.samples.size() - 1);
    }

    private static Mapping with(Mapping keys, State state) {
        return keys.put("position", vector(state.position(), 1000, "km"))
                .put("velocity", vector(state.velocity(), 1000, "km/s"));
    }

    private static String seconds(double value) {
        return Digits.significant(Math.rint(value * 1e6) / 1e6, 14) + " s";
    }

    private static Sequence vector(Vector3D vector, double inSi, String unit) {
        return Sequence.of(Arrays.stream(vector.toArray())
                .mapToObj(value -> Scalar.of(Digits.significant(value / inSi, 12) + " " + unit))
                .toList());
    }
}
