package org.sextant.engine.track;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.sextant.engine.base.geometry.State;

/** Holds each sample as seven bare numbers, in little over half the room of its objects. */
final class SampleList extends AbstractList<Track.Sample> implements RandomAccess {
    private static final int TIME = 6;

    private final List<double[]> rows = new ArrayList<>();

    @Override
    public Track.Sample get(int index) {
        return sample(rows.get(index));
    }

    @Override
    public Track.Sample set(int index, Track.Sample sample) {
        return sample(rows.set(index, row(sample)));
    }

    @Override
    public void add(int index, Track.Sample sample) {
        rows.add(index, row(sample));
    }

    @Override
    public int size() {
        return rows.size();
    }

    private static Track.Sample sample(double[] row) {
        return new Track.Sample(row[TIME], State.of(row, 0));
    }

    private static double[] row(Track.Sample sample) {
        double[] row = Arrays.copyOf(sample.state().toArray(), TIME + 1);
        row[TIME] = sample.time();
        return row;
    }
}
