package org.sextant.engine.lincov.covariance;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The steps of a forward pass, kept so that covariances can be split by error source. */
public final class AdjointPass {
    private final List<LinearStep> steps = new ArrayList<>();

    /** The vector M z, as it stood once {@code position} steps had been taken. */
    public record Reading(int position, DMatrixRMaj map) {}

    public void add(LinearStep step) {
        steps.add(step);
    }

    /** The step that led to a position. */
    public LinearStep stepTo(int position) {
        return steps.get(position - 1);
    }

    /**
     * Each source's part of each reading's covariance at unit weight, by reading and then by source. One pass backward carries the
     * readings' sensitivities Λ through the transposed steps, and a source adds Λᵀ G Q Gᵀ Λ wherever it enters.
     */
    public DMatrixRMaj[][] shares(List<Reading> readings, int states, int sources) {
        DMatrixRMaj[][] shares = new DMatrixRMaj[readings.size()][sources];
        for (int reading = 0; reading < shares.length; reading++) {
            int size = readings.get(reading).map().numRows;
            Arrays.setAll(shares[reading], source -> new DMatrixRMaj(size, size));
        }
        Deque<Integer> waiting = IntStream.range(0, readings.size())
                .boxed()
                .sorted(Comparator.comparingInt(index -> -readings.get(index).position()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        List<DMatrixRMaj[]> active = new ArrayList<>();
        DMatrixRMaj adjoint = new DMatrixRMaj(states, 0);
        for (int position = steps.size(); position > 0; position--) {
            while (!waiting.isEmpty() && readings.get(waiting.peek()).position() == position) {
                int reading = waiting.pop();
                active.add(shares[reading]);
                DMatrixRMaj map = readings.get(reading).map();
                adjoint = CommonOps_DDRM.concatColumnsMulti(adjoint, CommonOps_DDRM.transpose(map, null));
            }
            LinearStep step = stepTo(position);
            for (Noise noise : step.noises()) {
                DMatrixRMaj pulled = noise.input().pull(adjoint);
                noise.parts().forEach(part -> addShare(part, pulled, active));
            }
            step.backward(adjoint);
        }
        return shares;
    }

    /** Runs the steps again with other weights on the sources and the same gains, showing the covariance after each. */
    public void replay(int states, double[] weights, BiConsumer<Integer, DMatrixRMaj> visitor) {
        DMatrixRMaj covariance = new DMatrixRMaj(states, states);
        for (int index = 0; index < steps.size(); index++) {
            steps.get(index).advance(covariance, weights);
            visitor.accept(index + 1, covariance);
        }
    }

    private static void addShare(Noise.Part part, DMatrixRMaj pulled, List<DMatrixRMaj[]> active) {
        DMatrixRMaj noise = part.covariance();
        int width = pulled.numCols;
        DMatrixRMaj weighted = new DMatrixRMaj(1, width);
        for (int component = 0; component < noise.numRows; component++) {
            if (noise.unsafe_get(component, component) == 0) {
                continue;
            }
            weighted.zero();
            for (int other = 0; other < noise.numCols; other++) {
                RowKernels.add(noise.unsafe_get(component, other), pulled, other, weighted, 0);
            }
            int first = 0;
            for (DMatrixRMaj[] reading : active) {
                DMatrixRMaj share = reading[part.source()];
                int size = share.numRows;
                for (int row = 0; row < size; row++) {
                    double left = pulled.data[component * width + first + row];
                    for (int column = 0; column < size; column++) {
                        share.data[row * size + column] += left * weighted.data[first + column];
                    }
                }
                first += size;
            }
        }
    }
}
