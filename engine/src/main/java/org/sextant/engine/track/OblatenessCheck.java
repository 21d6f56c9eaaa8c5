package org.sextant.engine.track;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Tells whether a file was flown about a spherical Earth, as simple simulations are. Coasting such a file with J2 would
 * show burns near the Earth that never happened.
 */
final class OblatenessCheck {
    private static final double WITHIN = 30_000e3;
    private static final int MOST_TRIALS = 100;
    private static final int LEAST_TRIALS = 3;

    /** A step counts if J2 changes its velocity by this many metres per second, which is above the files' rounding. */
    private static final double TELLING = 0.01;

    private OblatenessCheck() {}

    /**
     * True if, in four of five steps near the Earth, a coast without J2 misses by less than a tenth of J2's effect. No
     * thrust cancels J2 that closely, so this cannot hide a real burn.
     */
    static boolean isLeftOut(Track track) {
        if (track.positionsOnly) {
            return false;
        }
        CoastPropagator oblate = new CoastPropagator(track.centre, true);
        CoastPropagator spherical = new CoastPropagator(track.centre, false);
        List<Track.Sample> samples = track.samples;
        int[] near = IntStream.range(0, samples.size() - 1)
                .filter(index -> oblate.earthAltitude(samples.get(index)) < WITHIN)
                .toArray();
        int trials = 0;
        int fits = 0;
        for (int at = 0; at < near.length; at += 1 + near.length / MOST_TRIALS) {
            Track.Sample from = samples.get(near[at]);
            Track.Sample to = samples.get(near[at] + 1);
            Vector3D without = spherical.fly(from, to.time()).velocity();
            double effect = without.distance(oblate.fly(from, to.time()).velocity());
            if (effect > TELLING) {
                trials++;
                fits += without.distance(to.state().velocity()) < 0.1 * effect ? 1 : 0;
            }
        }
        return trials >= LEAST_TRIALS && fits >= 0.8 * trials;
    }
}
