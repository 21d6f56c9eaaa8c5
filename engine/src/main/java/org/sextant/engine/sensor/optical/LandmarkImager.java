package org.sextant.engine.sensor.optical;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.When;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.sensor.AbstractSensor;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.Operation;
import org.sextant.engine.sensor.Optics;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.Sensor;
import org.sextant.engine.sensor.SensorInputs;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.unit.Dimension;

/**
 * A picture of the Moon in which many points are matched to a terrain map, each giving its two pixel coordinates. After
 * Table 2 of Ely, Heyne and Riedel's Altair study. Each point has its own map error; the picture has one map tie and one
 * pointing error. With p a point, m and t those errors of the map, and T(θ) the turn by the error of pointing:
 *
 * <pre>(u, v) = pinhole(T(θ) (p + m + t − r)) + η</pre>
 *
 * <p>The points are spread evenly over the field of view, or over the Moon's disc if that is smaller, in a sunflower
 * pattern. The study draws them at random; a pattern has the same spread without the scatter.
 */
public final class LandmarkImager extends AbstractSensor<LandmarkImager.Inputs> {
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    private static final double USABLE_DISC = 0.9;
    private static final String EXAMPLE = """
            type: landmark-imager
            mass: {value: 1.5 kg, basis: assumed, note: Typical of its kind}
            power: {value: 6 W, basis: assumed, note: Typical of its kind}
            basis: published
            note: Ely, Heyne and Riedel, Table 2
            interval: 10 min
            noise: 0.1 px
            map-resolution: 25 m
            map-tie: {sigma: 150 m, process: ground-distance, correlation-distance: 5 km}
            pointing: 1.3 mrad
            """;

    @Key("Pictures of the Moon, with many points in each matched to a terrain map.")
    @Key.Examples({
        "name: narrow camera\n" + EXAMPLE + "field-of-view: 1.4 deg",
        "name: wide camera\n" + EXAMPLE + "field-of-view: 20 deg"
    })
    public record Inputs(
            Operation operation,

            @Key("The full angle.") @Key.Required @Key.Range(of = Dimension.ANGLE, min = 1e-4, max = 2.5)
            Given<Double> fieldOfView,

            @Key("The number across the field of view.") @Key.Default("1024") @Key.Range(min = 16, max = 1e5)
            int pixels,

            @Key("The number of new points in each picture.") @Key.Default("15") @Key.Range(min = 1, max = 50)
            int landmarks,

            @Key("Noise on each coordinate of each point.") @ErrorModel.Noise(Dimension.PIXELS)
            Given<ErrorModel> noise,

            @Key("The error of each point's position on the map, on each axis.") @ErrorModel.White(Dimension.LENGTH)
            Given<ErrorModel> mapResolution,

            @Key("The offset of the map that all points of a picture share, on each axis.")
            @ErrorModel.Bias(Dimension.LENGTH)
            Given<ErrorModel> mapTie,

            @Key("The error of the camera's attitude in each picture, about each axis.")
            @ErrorModel.Noise(Dimension.ANGLE)
            Given<ErrorModel> pointing,

            @Key(
                    "It looks at the ground beneath the vehicle at this time, such as the landing site; at the nadir unless given.")
            Given<When> aimedAt,

            Lighting lit,
            @Optics.SunExclusion Given<Double> sunExclusion)
            implements SensorInputs.Measuring {
        /** Its points need a noise of their own, which the pointing does not give them. */
        @Override
        public List<Given<ErrorModel>> noises() {
            return List.of(noise, mapResolution);
        }

        @Override
        public LandmarkImager create(ErrorSources sources) {
            return new LandmarkImager(this, sources);
        }
    }

    private final Optics optics = new Optics(in.sunExclusion(), in.fieldOfView());
    private final double leastSunSine = in.lit().leastSunSine(false, sources.cautions());
    private final ErrorTerm noise = sources.read(in.noise(), 2 * in.landmarks());
    private final ErrorTerm mapResolution = sources.read(in.mapResolution(), 3 * in.landmarks());
    private final ErrorTerm mapTie = sources.read(in.mapTie(), 3);
    private final ErrorTerm pointing = readPointing(in.pointing(), 3);
    private final ErrorTerm attitude = sources.attitude();

    private LandmarkImager(Inputs in, ErrorSources sources) {
        super(in, sources);
        checkOwnNoise(in.noise(), in.mapResolution());
    }

    @Override
    public Sensor aboard(Mission mission, double[] times) {
        in.aimedAt().stated().ifPresent(mission.clock()::within);
        return this;
    }

    @Override
    public Visibility look(ReferenceGeometry geometry) {
        Body moon = geometry.terrain();
        Axes camera = axes(geometry, moon);
        String obstacle = optics.obstacle(geometry, camera.x(), geometry.distanceTo(moon, camera.x()), moon);
        double spread = Math.tan(Math.min(optics.fieldOfView() / 2, USABLE_DISC * geometry.angularRadius(moon)));
        Vector3D sun = geometry.sunward(moon);
        List<Vector3D> points = new ArrayList<>();
        for (int index = 0; index < in.landmarks() && obstacle.isEmpty(); index++) {
            Vector3D side = camera.turnedAboutX(index * GOLDEN_ANGLE).y();
            double offset = spread * Math.sqrt((index + 0.5) / in.landmarks());
            Vector3D ray = camera.x().add(offset, side).normalize();
            double range = geometry.distanceTo(moon, ray);
            Vector3D point = geometry.vehicle().position().add(range, ray);
            Vector3D up = point.subtract(geometry.bodies().position(moon));
            if (Double.isFinite(range) && range > 1 && up.normalize().dotProduct(sun) > leastSunSine) {
                points.add(point);
            }
        }
        boolean dark = obstacle.isEmpty() && points.isEmpty();
        return Visibility.unless(dark ? "no lit ground is in view" : obstacle, () -> picture(geometry, camera, points));
    }

    private Axes axes(ReferenceGeometry geometry, Body moon) {
        Axes nadir = geometry.nadirAxes(moon);
        if (!in.aimedAt().isStated()) {
            return nadir;
        }
        double time = geometry.mission().clock().within(in.aimedAt().get());
        ReferenceGeometry then = ReferenceGeometry.of(geometry.mission(), time);
        Vector3D upThen = then.relativeTo(moon).position().normalize();
        Vector3D onMap = then.bodies().axes(moon).toLocal(upThen);
        Vector3D up = geometry.bodies().axes(moon).toInertial(onMap);
        Vector3D site = up.scalarMultiply(geometry.environment().radius(moon));
        Vector3D line = site.subtract(geometry.relativeTo(moon).position());
        return line.getNorm() < 1 ? nadir : Axes.along(line, nadir.z());
    }

    /** Each picture has new points, and so counts as a new landmark. */
    private MeasurementModel picture(ReferenceGeometry geometry, Axes axes, List<Vector3D> points) {
        Pinhole camera = new Pinhole(axes, in.pixels() / 2.0 / Math.tan(optics.fieldOfView() / 2));
        Axes map = geometry.bodies().axes(geometry.terrain());
        double range = points.get(0).distance(geometry.vehicle().position());
        MeasurementModel.Value measure = state -> {
            Vector3D turn = axes.toInertial(state.errorVector(pointing)).add(state.errorVector(attitude));
            return MeasurementModel.rows(2 * points.size(), row -> {
                double[] own = MeasurementModel.rows(3, axis -> state.error(mapResolution, 3 * (row / 2) + axis));
                Vector3D offset = new Vector3D(own).add(state.errorVector(mapTie));
                Vector3D line = state.lineTo(points.get(row / 2).add(map.toInertial(offset)));
                return camera.pixel(row % 2, Axes.rotate(line, turn)) + state.error(noise, row);
            });
        };
        MeasurementModel.Jacobian partials = (state, out) -> {
            for (int row = 0; row < 2 * points.size(); row++) {
                Vector3D line = state.lineTo(points.get(row / 2));
                Vector3D byLine = camera.byLine(row % 2, line);
                Vector3D byMap = map.toLocal(byLine);
                out.position(row, byLine.negate());
                out.error(row, mapTie, byMap);
                out.error(row, mapResolution, 3 * (row / 2), byMap.getX());
                out.error(row, mapResolution, 3 * (row / 2) + 1, byMap.getY());
                out.error(row, mapResolution, 3 * (row / 2) + 2, byMap.getZ());
                out.error(row, attitude, line.crossProduct(byLine));
                out.error(row, pointing, axes.toLocal(line.crossProduct(byLine)));
                out.error(row, noise, row, 1);
            }
        };
        return MeasurementModel.of(2 * points.size(), measure, partials, range, "picture at " + geometry.time());
    }
}
