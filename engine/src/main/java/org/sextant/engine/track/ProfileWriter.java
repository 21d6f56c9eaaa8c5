package org.sextant.engine.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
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
    private final CoastPropagator coast;
    private final List<BurnFinder.Impulse> impulses;
    private final double epoch;
    private final double end;
    /** Thinning coasts through the whole file, so it is done once. */
    private final List<Mapping> states = new ArrayList<>();

    /** Where each burn is among the states. */
    private final List<Integer> burnPlaces = new ArrayList<>();

    private boolean thinned;

    ProfileWriter(Track track, List<BurnFinder.Impulse> impulses) {
        this.track = track;
        this.impulses = impulses;
        coast = new CoastPropagator(track.centre, track.oblateEarth);
        epoch = track.first().time();
        end = track.last().time();
    }

    synchronized Mapping write(String title, String description, List<String> burnNames) {
        Mapping profile = Mapping.EMPTY.put("sextant", "1").put("title", title);
        profile = profile.put("description", description).put("epoch", Times.epoch(epoch));
        if (!track.oblateEarth) {
            profile = profile.put("gravity", Mapping.EMPTY.put("earth-harmonics", "none"));
        }
        String centre = track.centre.label().toLowerCase(Locale.ROOT);
        if (track.samples.size() == 1) {
            Mapping lone = Mapping.EMPTY.put("type", "state").put("centre", centre);
            return planned(profile.put("trajectory", with(lone, track.first().state())), burnNames);
        }
        if (!thinned) {
            thin();
        }
        List<Node> named = new ArrayList<>(states);
        for (int burn = 0; burn < burnNames.size(); burn++) {
            int place = burnPlaces.get(burn);
            named.set(place, states.get(place).put("name", burnNames.get(burn)));
        }
        Mapping ephemeris = Mapping.EMPTY.put("type", "ephemeris").put("centre", centre);
        profile = profile.put("trajectory", ephemeris.put("states", Sequence.of(named)));
        boolean enters = enters();
        if (enters) {
            Mapping entry =
                    Mapping.EMPTY.put("name", ENTRY).put("type", "altitude").put("altitude", "121.92 km");
            entry = entry.put("body", "earth").put("after", LAST + " - 1 h");
            profile = profile.put("events", Sequence.EMPTY.add(entry));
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
        return end < time + 600 ? burn : burn.put("aim", enters ? aim("entry", ENTRY) : aim("position", LAST));
    }

    private static Mapping aim(String type, String at) {
        return Mapping.EMPTY.put("type", type).put("at", at).put("basis", "assumed");
    }

    /** A lone state flies its stated burns, and on for a day. */
    private Mapping planned(Mapping profile, List<String> names) {
        List<Node> burns = new ArrayList<>();
        double lastBurn = 0;
        for (Track.Manoeuvre burn : track.manoeuvres) {
            lastBurn = Math.max(lastBurn, burn.time() - epoch);
            Mapping timed = Mapping.EMPTY.put("name", names.get(burns.size())).put("at", seconds(burn.time() - epoch));
            String frame = burn.rtn() ? "RTN" : "inertial";
            burns.add(timed.put("frame", frame).put("delta-v", vector(burn.deltaV(), 1, "m/s")));
        }
        Mapping ended = profile.put(
                "end", Mapping.EMPTY.put("value", seconds(lastBurn + 86_400)).put("basis", "assumed"));
        return burns.isEmpty() ? ended : ended.put("burns", Sequence.of(burns));
    }

    private void thin() {
        states.clear();
        burnPlaces.clear();
        Track.Sample flown = track.first();
        keep(FIRST, flown, Vector3D.ZERO);
        double kept = epoch;
        int burn = 0;
        int index = 0;
        while (index + 1 < track.samples.size()) {
            if (burn < impulses.size() && impulses.get(burn).first() == index) {
                BurnFinder.Impulse impulse = impulses.get(burn);
                // No two states of a profile share a time, the first and the last included.
                kept = Math.min(Math.max(impulse.time(), kept + 0.01), end - 0.01);
                flown = coast.flownTo(Track.Sample.of(impulse.time(), impulse.leaving()), kept);
                burnPlaces.add(states.size());
                State arriving = flown.state().boosted(impulse.deltaV().negate());
                keep("B" + ++burn, Track.Sample.of(kept, arriving), impulse.deltaV());
                index = impulse.last();
                continue;
            }
            Track.Sample next = track.samples.get(++index);
            flown = coast.flownTo(flown, next.time());
            State miss = flown.state().minus(next.state());
            boolean strayed =
                    miss.position().getNorm() > STRAY || miss.velocity().getNorm() > STRAY_SPEED;
            if (strayed && next.time() > kept + 0.01 && next.time() < end - 0.1) {
                keep("", next, Vector3D.ZERO);
                flown = next;
                kept = next.time();
            }
        }
        keep(LAST, track.last(), Vector3D.ZERO);
        thinned = true;
    }

    private void keep(String name, Track.Sample sample, Vector3D deltaV) {
        if (states.size() == MOST_STATES) {
            throw new BadFileException("A profile of this file would pass the limit of " + MOST_STATES
                    + " states. Export a shorter span.");
        }
        Mapping named = name.isEmpty() ? Mapping.EMPTY : Mapping.EMPTY.put("name", name);
        Mapping state = with(named.put("at", seconds(sample.time() - epoch)), sample.state());
        states.add(deltaV.getNorm() == 0 ? state : state.put("delta-v", vector(deltaV, 1, "m/s")));
    }

    /** Whether the path falls through entry interface within minutes of its last state. */
    private boolean enters() {

        DoubleUnaryOperator altitude = time -> coast.earthAltitude(coast.flownTo(track.last(), time));
        return end - epoch > 3600
                && altitude.applyAsDouble(end - 300) > ENTRY_ALTITUDE
                && IntStream.rangeClosed(0, 30)
                        .anyMatch(step -> altitude.applyAsDouble(end + 10 * step) < ENTRY_ALTITUDE);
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
