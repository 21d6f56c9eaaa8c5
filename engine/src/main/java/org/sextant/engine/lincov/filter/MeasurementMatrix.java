package org.sextant.engine.lincov.filter;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.lincov.covariance.Noise;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.Vehicle;
import org.sextant.engine.sensor.MeasuredState;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.Partials;

/** The sightings of one instant, stacked: H over the filter's states, and each white source's part of R. */
public final class MeasurementMatrix {
    private final StateLayout layout;
    private final DMatrixRMaj partials;
    private final List<Noise.Part> noise = new ArrayList<>();

    public MeasurementMatrix(StateLayout layout, List<MeasurementModel> sightings, MeasuredState conditions) {
        this.layout = layout;
        int count = 0;
        for (MeasurementModel sighting : sightings) {
            count += sighting.size();
        }
        partials = new DMatrixRMaj(count, layout.filterStates());
        int first = 0;
        for (MeasurementModel sighting : sightings) {
            Rows rows = new Rows(first, sighting.size());
            sighting.partials(conditions, rows);
            rows.addNoise();
            first += sighting.size();
        }
    }

    public DMatrixRMaj partials() {
        return partials;
    }

    public List<Noise.Part> noise() {
        return noise;
    }

    private DMatrixRMaj noiseOf(int source) {
        for (Noise.Part part : noise) {
            if (part.source() == source) {
                return part.covariance();
            }
        }
        noise.add(new Noise.Part(source, new DMatrixRMaj(partials.numRows, partials.numRows)));
        return noise.get(noise.size() - 1).covariance();
    }

    /** How a white term, at its sigma, enters the rows of one sighting. */
    private record Shaping(ErrorTerm term, DMatrixRMaj matrix) {}

    /** The rows of one sighting. */
    private final class Rows implements Partials {
        private final int first;
        private final int size;
        private final List<Shaping> white = new ArrayList<>(4);

        Rows(int first, int size) {
            this.first = first;
            this.size = size;
        }

        @Override
        public void state(int row, Vehicle vehicle, Vector3D byPosition, Vector3D byVelocity) {
            add(row, layout.error(vehicle), byPosition);
            add(row, layout.error(vehicle) + 3, byVelocity);
        }

        @Override
        public void error(int row, ErrorTerm term, int component, double partial) {
            if (term.hasStates()) {
                partials.add(first + row, layout.error(term) + component, partial);
            } else if (term.isActive()) {
                shaping(term).add(row, component, partial * term.sigma());
            }
        }

        /** R gains S Sᵀ for each shaping S. */
        void addNoise() {
            for (Shaping each : white) {
                DMatrixRMaj all = noiseOf(each.term().source().index());
                double[] shape = each.matrix().data;
                int width = each.matrix().numCols;
                for (int row = 0; row < size; row++) {
                    for (int column = 0; column < size; column++) {
                        double sum = 0;
                        for (int index = 0; index < width; index++) {
                            sum += shape[row * width + index] * shape[column * width + index];
                        }
                        all.data[(first + row) * all.numCols + first + column] += sum;
                    }
                }
            }
        }

        private void add(int row, int state, Vector3D partial) {
            int at = partials.getIndex(first + row, state);
            partials.data[at] += partial.getX();
            partials.data[at + 1] += partial.getY();
            partials.data[at + 2] += partial.getZ();
        }

        private DMatrixRMaj shaping(ErrorTerm term) {
            for (Shaping each : white) {
                if (each.term().index() == term.index()) {
                    return each.matrix();
                }
            }
            white.add(new Shaping(term, new DMatrixRMaj(size, term.size())));
            return white.get(white.size() - 1).matrix();
        }
    }
}
