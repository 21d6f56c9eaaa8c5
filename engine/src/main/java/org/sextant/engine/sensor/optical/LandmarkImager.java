package org.sextant.engine.sensor.optical;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.When;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.error.ErrorProcess;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.sensor.Channels;
import org.sextant.engine.sensor.MeasuredState;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.Operation;
import org.sextant.engine.sensor.Optics;
import org.sextant.engine.sensor.Partials;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.Sensor;
import org.sextant.engine.sensor.SensorInputs;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.unit.Dimension;

/**
 * A picture of the Moon in which many points are matched to a terrain map, each giving its two pixel coordinates. After
 * Table 2 of Ely, Heyne and Riedel's Altair study. Each point has its own map error; the picture has one map tie and one
 * pointing error.
 *
 * <p>The points are spread evenly over the field of view, or over the Moon's disc if that is smaller, in a sunflower
 * pattern. The study draws them at random; a pattern has the same spread without the scatter.
 */
public final class LandmarkImager implements Sensor {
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
        @Override
        public List<Given<ErrorModel>> noises() {
            return List.of(noise, mapResolution);
        }

        @Override
        public Sensor create(ErrorSources sources) {
            return new LandmarkImager(this, sources);
        }
    }

    private final int count;
    private final double focalLength;
    private final Optics optics;
    private final double leastSunSine;
    private final @Nullable When aimedAt;
    private final ErrorTerm noise;
    private final ErrorTerm mapResolution;
    private final ErrorTerm mapTie;
    private final ErrorTerm pointing;
    private final ErrorTerm attitude;

    private LandmarkImager(Inputs in, ErrorSources sources) {
        count = in.landmarks();
        optics = new Optics(in.sunExclusion(), in.fieldOfView());
        focalLength = in.pixels() / 2.0 / Math.tan(optics.fieldOfView() / 2);
        leastSunSine = in.lit().leastSunSine(false, sources.cautions());
        aimedAt = in.aimedAt().stated().orElse(null);
        noise = sources.read(in.noise(), 2 * count);
        mapResolution = sources.read(in.mapResolution(), 3 * count);
        mapTie = sources.read(in.mapTie(), 3);
        pointing = Channels.readPointing(sources, in.pointing(), 3);
        attitude = sources.attitude();
        Channels.checkOwnNoise(sources, in.noise(), in.mapResolution());
    }

    @Override
    public Sensor aboard(Mission mission, double[] times) {
        if (aimedAt != null) {
            mission.clock().within(aimedAt);
        }
        return this;
    }

    @Override
    public Visibility look(ReferenceGeometry geometry) {
        Axes camera = axes(geometry);
        String obstacle = optics.obstacle(
                geometry, camera.x(), geometry.distanceTo(geometry.terrain(), camera.x()), geometry.terrain());
        double spread =
                Math.tan(Math.min(optics.fieldOfView() / 2, USABLE_DISC * geometry.angularRadius(geometry.terrain())));
        Vector3D sun = geometry.sunward(geometry.terrain());
        List<Vector3D> points = new ArrayList<>();
        for (int index = 0; index < count && obstacle.isEmpty(); index++) {
            Vector3D ray = camera.x()
                    .add(
                            spread * Math.sqrt((index + 0.5) / count),
                            camera.turnedAboutX(index * GOLDEN_ANGLE).y())
                    .normalize();
            double range = geometry.distanceTo(geometry.terrain(), ray);
            Vector3D point = geometry.vehicle().position().add(range, ray);
            if (Double.isFinite(range)
                    && range > 1
                    && point.subtract(geometry.bodies().position(geometry.terrain()))
                                    .normalize()
                                    .dotProduct(sun)
                            > leastSunSine) {
                points.add(point);
            }
        }
        return Visibility.unless(
                obstacle.isEmpty() && points.isEmpty() ? "no lit ground is in view" : obstacle,
                () -> new Picture(geometry, new Pinhole(camera, focalLength), points));
    }

    private Axes axes(ReferenceGeometry geometry) {
        Axes nadir = geometry.nadirAxes(geometry.terrain());
        if (aimedAt == null) {
            return nadir;
        }
        ReferenceGeometry then = ReferenceGeometry.of(
                geometry.mission(), geometry.mission().clock().within(aimedAt));
        Vector3D onMap = then.bodies()
                .axes(geometry.terrain())
                .toLocal(then.relativeTo(geometry.terrain()).position().normalize());
        Vector3D line = geometry.bodies()
                .axes(geometry.terrain())
                .toInertial(onMap)
                .scalarMultiply(geometry.environment().terrain().radius())
                .subtract(geometry.relativeTo(geometry.terrain()).position());
        return line.getNorm() < 1 ? nadir : Axes.along(line, nadir.z());
    }

    private final class Picture implements MeasurementModel {
        private final double time;
        private final double range;
        private final Pinhole camera;
        private final Axes map;
        private final List<Vector3D> points;

        Picture(ReferenceGeometry geometry, Pinhole camera, List<Vector3D> points) {
            time = geometry.time();
            range = points.get(0).distance(geometry.vehicle().position());
            this.camera = camera;
            map = geometry.bodies().axes(geometry.terrain());
            this.points = points;
        }

        @Override
        public int size() {
            return 2 * points.size();
        }

        /** Each picture has new points. */
        @Override
        public String subject(ErrorProcess.Occasion occasion, ErrorTerm term) {
            return occasion == ErrorProcess.Occasion.NEW_LANDMARK ? "picture at " + time : "";
        }

        @Override
        public double range() {
            return range;
        }

        @Override
        public double[] measure(MeasuredState conditions) {
            Vector3D turn =
                    camera.axes().toInertial(conditions.errorVector(pointing)).add(conditions.errorVector(attitude));
            double[] pixels = new double[size()];
            for (int row = 0; row < pixels.length; row++) {
                int first = 3 * (row / 2);
                Vector3D own = new Vector3D(
                        conditions.error(mapResolution, first),
                        conditions.error(mapResolution, first + 1),
                        conditions.error(mapResolution, first + 2));
                Vector3D line = points.get(row / 2)
                        .add(map.toInertial(own.add(conditions.errorVector(mapTie))))
                        .subtract(conditions.vehicle().position());
                pixels[row] = camera.pixel(row % 2, Axes.rotate(line, turn)) + conditions.error(noise, row);
            }
            return pixels;
        }

        @Override
        public void partials(MeasuredState conditions, Partials out) {
            for (int row = 0; row < size(); row++) {
                Vector3D line =
                        points.get(row / 2).subtract(conditions.vehicle().position());
                Vector3D byLine = camera.byLine(row % 2, line);
                out.position(row, byLine.negate());
                out.error(row, mapTie, map.toLocal(byLine));
                for (int axis = 0; axis < 3; axis++) {
                    out.error(
                            row,
                            mapResolution,
                            3 * (row / 2) + axis,
                            map.axis(axis).dotProduct(byLine));
                }
                out.error(row, attitude, line.crossProduct(byLine));
                out.error(row, pointing, camera.axes().toLocal(line.crossProduct(byLine)));
                out.error(row, noise, row, 1);
            }
        }
    }
}
