package org.sextant.engine.model.budget;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.propagation.StateTransition;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.model.error.ErrorProcess;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.Tuning;
import org.sextant.engine.unit.Dimension;

/** Truncated gravity on the RTN axes. Each column's logarithm is linear in altitude between rows, and beyond the last. */
@Key(
        "The lunar harmonics that the filter lacks, as accelerations that are Gauss-Markov in ground distance, from a table by altitude.")
@Key.Word("truncated-gravity")
public record GravityTable(
        Acting acting,

        @Key("Two or more rows, in order of altitude.") @Key.Required @Key.Most(100)
        Given<List<Row>> table,

        @KaulaGravity.Scale Given<Double> scale,
        Tuning tuning)
        implements DisturbanceModel {
    @Key("The error at one altitude.")
    public record Row(
            @Key("The height above the Moon's radius.") @Key.Range(of = Dimension.LENGTH, max = 1e7)
            double altitude,

            @Key("The sigma of the radial component.") @Key.Sigma(value = Dimension.ACCELERATION, min = 1e-15)
            double vertical,

            @Key("Its correlation distance.") @Key.Range(of = Dimension.LENGTH, min = 1, max = 1e7)
            double verticalDistance,

            @Key("The sigma of each horizontal component.") @Key.Sigma(value = Dimension.ACCELERATION, min = 1e-15)
            double horizontal,

            @Key("The correlation distance of the transverse component.")
            @Key.Label("Along-track distance")
            @Key.Range(of = Dimension.LENGTH, min = 1, max = 1e7)
            double alongDistance,

            @Key("The correlation distance of the normal component.")
            @Key.Label("Cross-track distance")
            @Key.Range(of = Dimension.LENGTH, min = 1, max = 1e7)
            double acrossDistance) {}

    @Override
    public List<Disturbance> read(ErrorSources sources) {
        double[] altitudes = column(Row::altitude);
        if (altitudes.length < 2
                || IntStream.range(1, altitudes.length).anyMatch(row -> altitudes[row] <= altitudes[row - 1])) {
            throw table.fail("Give two or more rows, with the altitudes rising.");
        }
        AxisError radial = new AxisError(0, Row::vertical, Row::verticalDistance);
        AxisError transverse = new AxisError(1, Row::horizontal, Row::alongDistance);
        AxisError normal = new AxisError(2, Row::horizontal, Row::acrossDistance);
        return acting.terms(this, sources, tuning, scale, ErrorProcess.CONSTANT, radial, transverse, normal);
    }

    @Override
    public boolean isOfGravity() {
        return true;
    }

    private double[] column(ToDoubleFunction<Row> value) {
        return table.get().stream().mapToDouble(value).toArray();
    }

    private final class AxisError implements Disturbance.Shape {
        private final int axis;
        private final double[] altitudes = column(Row::altitude);
        private final double[] sigmas;
        private final double[] distances;
        private final double largest;

        AxisError(int axis, ToDoubleFunction<Row> sigma, ToDoubleFunction<Row> distance) {
            this.axis = axis;
            sigmas = column(sigma);
            distances = column(distance);
            largest = DoubleStream.of(sigmas).max().orElseThrow();
        }

        @Override
        public DMatrixRMaj at(Trajectory path, StateTransition piece) {
            Vector3D direction = piece.axes().axis(axis);
            // Above the table the error may go on falling, but not growing.
            double sigma = Math.min(interpolate(sigmas, altitude(path, piece)), largest);
            return new DMatrixRMaj(direction.scalarMultiply(sigma).toArray());
        }

        @Override
        public double distance(Trajectory path, StateTransition piece) {
            return interpolate(distances, Math.min(altitude(path, piece), altitudes[altitudes.length - 1]));
        }

        private double altitude(Trajectory path, StateTransition piece) {
            Environment.Terrain terrain = path.environment().terrain();
            return Math.max(altitudes[0], terrain.distance(piece.bodies(), piece.state()) - terrain.radius());
        }

        private double interpolate(double[] column, double altitude) {
            int row = 0;
            while (row < altitudes.length - 2 && altitudes[row + 1] < altitude) {
                row++;
            }
            double share = (altitude - altitudes[row]) / (altitudes[row + 1] - altitudes[row]);
            return column[row] * Math.pow(column[row + 1] / column[row], share);
        }
    }
}
