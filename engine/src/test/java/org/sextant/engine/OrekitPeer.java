package org.sextant.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.estimation.measurements.AbstractMeasurement;
import org.orekit.estimation.measurements.EstimatedMeasurement;
import org.orekit.estimation.measurements.ObservableSatellite;
import org.orekit.estimation.sequential.ConstantProcessNoise;
import org.orekit.estimation.sequential.KalmanEstimator;
import org.orekit.estimation.sequential.KalmanEstimatorBuilder;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.conversion.DormandPrince853IntegratorBuilder;
import org.orekit.propagation.conversion.NumericalPropagatorBuilder;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.dynamics.body.SolarSystem;

/** One orbit with a star-horizon angle each minute, as a study and as a problem for Orekit's Kalman estimator. */
public final class OrekitPeer {
    private static final int MEASUREMENTS = 1000;
    private static final double NOISE = 1e-4;
    private static final AbsoluteDate EPOCH = AbsoluteDate.ARBITRARY_EPOCH;
    private static final CartesianOrbit ORBIT = new CartesianOrbit(
            new PVCoordinates(new Vector3D(3e6, 0, 0), new Vector3D(0, 1200, 600)),
            Frame.getRoot(),
            EPOCH,
            SolarSystem.MOON.mu());

    private final List<Angle> angles =
            IntStream.rangeClosed(1, MEASUREMENTS).mapToObj(Angle::at).toList();

    public static String study() {
        String sightings = IntStream.rangeClosed(1, MEASUREMENTS)
                .mapToObj(index -> "{at: " + 60 * index + " s, star: "
                        + Arrays.toString(star(index).toArray()) + "}")
                .toList()
                .toString();
        return Fixtures.with(
                Fixtures.SMALL,
                "mission.burns:",
                "mission.step:",
                "budget.disturbances:",
                "budget.engines:",
                "metrics.trim:",
                "mission.end: " + 60 * MEASUREMENTS + " s",
                "mission.trajectory: {type: state, position: [3000 km, 0 m, 0 m], velocity: [0 m/s, 1200 m/s, 600 m/s]}",
                "suite.sensors: [{name: camera, type: star-horizon, noise: " + NOISE + " rad, sightings: " + sightings
                        + "}]");
    }

    /** The covariance after the last measurement. */
    public DMatrixRMaj estimate() {
        NumericalPropagatorBuilder propagator = new NumericalPropagatorBuilder(
                ORBIT,
                new DormandPrince853IntegratorBuilder(1e-3, 600, 0.01),
                PositionAngleType.TRUE,
                100,
                new FrameAlignedProvider(Frame.getRoot()));
        RealMatrix initial = MatrixUtils.createRealDiagonalMatrix(new double[] {9e4, 9e4, 9e4, 0.01, 0.01, 0.01});
        KalmanEstimator estimator = new KalmanEstimatorBuilder()
                .addPropagationConfiguration(
                        propagator, new ConstantProcessNoise(initial, MatrixUtils.createRealMatrix(6, 6)))
                .build();
        angles.forEach(estimator::estimationStep);
        return new DMatrixRMaj(estimator.getPhysicalEstimatedCovarianceMatrix().getData());
    }

    private static Vector3D star(int index) {
        return new Vector3D(2.4 * index, 0.9 * Math.sin(index));
    }

    private static final class Angle extends AbstractMeasurement<Angle> {
        private final Vector3D star;

        private Angle(AbsoluteDate date, Vector3D star, double value) {
            super(date, value, NOISE, 1, List.of(new ObservableSatellite(0)));
            this.star = star;
        }

        static Angle at(int index) {
            return new Angle(
                    EPOCH.shiftedBy(60.0 * index),
                    star(index),
                    elevation(star(index), ORBIT.shiftedBy(60.0 * index).getPosition()));
        }

        private static double elevation(Vector3D star, Vector3D position) {
            return Math.acos(-star.dotProduct(position.normalize()))
                    - Math.asin(SolarSystem.MOON.radius() / position.getNorm());
        }

        @Override
        protected EstimatedMeasurement<Angle> theoreticalEvaluation(
                int iteration, int evaluation, SpacecraftState[] states) {
            Vector3D position = states[0].getPosition();
            EstimatedMeasurement<Angle> estimated = new EstimatedMeasurement<>(
                    this, iteration, evaluation, states, new TimeStampedPVCoordinates[] {states[0].getPVCoordinates()});
            double[] partials = new double[6];
            for (int axis = 0; axis < 3; axis++) {
                Vector3D metre = Axes.INERTIAL.axis(axis);
                partials[axis] = (elevation(star, position.add(metre)) - elevation(star, position.subtract(metre))) / 2;
            }
            estimated.setEstimatedValue(elevation(star, position));
            estimated.setStateDerivatives(0, partials);
            return estimated;
        }
    }
}
