package org.sextant.engine.sensor.optical;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Problems;
import org.sextant.engine.input.When;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.error.ErrorProcess;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.sensor.Directions;
import org.sextant.engine.sensor.ListedSighting;
import org.sextant.engine.sensor.MeasuredState;
import org.sextant.engine.sensor.MeasurementModel;
import org.sextant.engine.sensor.Operation;
import org.sextant.engine.sensor.Partials;
import org.sextant.engine.sensor.ReferenceGeometry;
import org.sextant.engine.sensor.Sensor;
import org.sextant.engine.sensor.SensorInputs;
import org.sextant.engine.sensor.Visibility;
import org.sextant.engine.unit.Dimension;

/**
 * The angle between a star and a lunar landmark, each seen by its own camera. After equations 3.20 and 3.21 of Crouse's
 * thesis:
 *
 * <pre>A = acos(s · T(γ) u(α + bα, δ + bδ)) + b + η</pre>
 *
 * where α and δ are the landmark's azimuth and elevation, and γ is the misalignment between the cameras.
 */
public final class StarLandmark implements Sensor {
    @Key("The angle between a star and a lunar crater.")
    @Key.Label("Star-landmark sensor")
    @Key.Examples("""
            name: star-landmark
            type: star-landmark
            mass: {value: 3 kg, basis: assumed, note: Typical of its kind}
            power: {value: 8 W, basis: assumed, note: Typical of its kind}
            basis: published
            note: Crouse, Table 3.3
            interval: 100 s
            noise: 3.35 arcsec
            camera-bias: 5 arcsec
            misalignment: 0.1 deg
            direction-bias: 0.1 deg
            landmark-bias: {sigma: 20 m, redrawn-on: [new-landmark]}
            """)
    public record Inputs(
            Operation operation,

            @Key("Noise on each angle.") @ErrorModel.Noise(Dimension.ANGLE)
            Given<ErrorModel> noise,

            @Key("A bias on the angle.") @ErrorModel.Bias(Dimension.ANGLE)
            Given<ErrorModel> cameraBias,

            @Key("The rotation between the two cameras, about each axis.") @ErrorModel.Bias(Dimension.ANGLE)
            Given<ErrorModel> misalignment,

            @Key("A bias in the landmark's azimuth, and one in its elevation.") @ErrorModel.Bias(Dimension.ANGLE)
            Given<ErrorModel> directionBias,

            @Key("The error of the landmark's position on the map, on each axis.") @ErrorModel.Bias(Dimension.LENGTH)
            Given<ErrorModel> landmarkBias,

            Stars.Choice starChoice,
            Landmarks.Choice landmarks,
            @ListedSighting.All Given<List<Seen>> sightings)
            implements SensorInputs.Measuring {
        @Override
        public List<Given<ErrorModel>> noises() {
            return List.of(noise);
        }

        @Override
        public Optional<List<When>> listedTimes() {
            return ListedSighting.times(sightings);
        }

        @Override
        public Sensor create(ErrorSources sources) {
            return new StarLandmark(this, sources);
        }
    }

    @ListedSighting.One
    public record Seen(
            @ListedSighting.At When at,
            @Stars.Listed Given<Vector3D> star,
            @Landmarks.Listed Vector3D landmark) implements ListedSighting {}

    private final ErrorTerm noise;
    private final ErrorTerm cameraBias;
    private final ErrorTerm misalignment;
    private final ErrorTerm directionBias;
    private final ErrorTerm landmarkBias;
    private final Stars stars;
    private final Landmarks landmarks;
    private final List<Vector3D> listed;

    private StarLandmark(Inputs in, ErrorSources sources) {
        noise = sources.read(in.noise(), 1);
        cameraBias = sources.read(in.cameraBias(), 1);
        misalignment = sources.read(in.misalignment(), 3);
        directionBias = sources.read(in.directionBias(), 2);
        landmarkBias = sources.read(in.landmarkBias(), 3);
        for (List<Given<?>> limits :
                List.of(in.landmarks().limits(), in.starChoice().limits())) {
            ListedSighting.checkUnused(in.sightings(), in.operation(), sources.cautions(), limits);
        }
        stars = new Stars(in.starChoice(), in.landmarks().optics());
        landmarks = new Landmarks(
                in.landmarks(),
                in.sightings()
                        .stated()
                        .map(all -> all.stream().map(Seen::landmark).toList()),
                sources.cautions());
        listed = Problems.readAll(in.sightings().get(), seen -> Stars.direction(seen.star()));
    }

    @Override
    public Visibility look(ReferenceGeometry geometry) {
        return landmarks.look(geometry, landmark -> {
            Vector3D direction = landmark.lineOfSight(geometry, landmarkBias).normalize();
            List<Vector3D> chosen = geometry.entry() >= 0
                    ? List.of(listed.get(geometry.entry()))
                    : stars.choose(geometry, geometry.terrain(), star -> Stars.makesAnAngle(star, direction));
            return Visibility.of(
                    chosen.stream().map(star -> new Angle(landmark, star)).toList(), "no star is in view");
        });
    }

    private final class Angle implements MeasurementModel {
        private final Landmarks.Landmark landmark;
        private final Vector3D star;

        Angle(Landmarks.Landmark landmark, Vector3D inertialStar) {
            this.landmark = landmark;
            star = landmark.cameraAxes().toLocal(inertialStar);
        }

        @Override
        public int size() {
            return 1;
        }

        @Override
        public String subject(ErrorProcess.Occasion occasion, ErrorTerm term) {
            return landmark.subject(occasion);
        }

        @Override
        public double range() {
            return landmark.range();
        }

        @Override
        public double[] measure(MeasuredState conditions) {
            Vector3D line = landmark.cameraAxes().toLocal(landmark.lineOfSight(conditions, landmarkBias));
            Vector3D biased = new Vector3D(
                    line.getAlpha() + conditions.error(directionBias, 0),
                    line.getDelta() + conditions.error(directionBias, 1));
            double angle = Vector3D.angle(star, Axes.rotate(biased, conditions.errorVector(misalignment)));
            return new double[] {angle + conditions.error(cameraBias, 0) + conditions.error(noise, 0)};
        }

        @Override
        public void partials(MeasuredState conditions, Partials out) {
            Vector3D line = landmark.cameraAxes()
                    .toLocal(landmark.position().subtract(conditions.vehicle().position()));
            Vector3D unit = line.normalize();
            Vector3D byDirection = Directions.towards(unit, star).negate();
            landmark.chain(
                    0,
                    landmark.cameraAxes().toInertial(byDirection).scalarMultiply(1 / line.getNorm()),
                    landmarkBias,
                    out);
            out.error(0, misalignment, unit.crossProduct(byDirection));
            out.error(0, directionBias, 0, byDirection.dotProduct(Directions.byAzimuth(unit)));
            out.error(0, directionBias, 1, byDirection.dotProduct(Directions.byElevation(unit)));
            out.error(0, cameraBias, 0, 1);
            out.error(0, noise, 0, 1);
        }
    }
}
