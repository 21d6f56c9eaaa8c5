package org.sextant.engine.sensor;

import static org.sextant.engine.error.ErrorVocabulary.bias;
import static org.sextant.engine.error.ErrorVocabulary.noise;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.error.ErrorSources;
import org.sextant.engine.error.ErrorTerm;
import org.sextant.engine.geometry.Axes;
import org.sextant.engine.input.Values;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.sky.Body;
import org.sextant.engine.unit.Dimension;

/**
 * The attitude, as a small rotation from the one that the gyro carries. After equation 3.14 of Crouse's thesis, with T
 * the tracker's axes:
 *
 * <pre>y = T θ + ε + η</pre>
 *
 * It looks along the orbit normal, where the body beneath is least in the way.
 */
final class StarTracker implements Sensor {
    static final SensorType TYPE = new SensorType(
            Section.of(
                    "star-tracker",
                    "Star tracker",
                    "The attitude, from stars along the orbit normal. The suite needs a gyro too.",
                    noise("noise", "Noise", Dimension.ANGLE, "Noise about each axis."),
                    bias(
                            "misalignment",
                            "Misalignment",
                            Dimension.ANGLE,
                            "The tracker's rotation on the vehicle, about each axis."),
                    Optics.SUN_EXCLUSION,
                    Optics.fieldOfView("Neither the Moon nor the Earth may reach into it.")),
            StarTracker::new,
            """
            name: star tracker
            type: star-tracker
            mass: {value: 2 kg, basis: assumed, note: Typical of its kind}
            power: {value: 7 W, basis: assumed, note: Typical of its kind}
            basis: assumed
            note: A common flight unit
            interval: 100 s
            noise: 10 arcsec
            misalignment: 20 arcsec
            """);

    private final ErrorTerm attitude;
    private final ErrorTerm noise;
    private final ErrorTerm misalignment;
    private final Optics optics;
    private final double halfField;

    private StarTracker(Values values, ErrorSources sources) {
        attitude = sources.attitude();
        if (!attitude.isActive()) {
            throw values.place()
                    .fail("A star tracker corrects the attitude that a gyro carries. Add a gyro to the suite.");
        }
        noise = sources.read(values, "noise", 3);
        misalignment = sources.read(values, "misalignment", 3);
        optics = Optics.read(values);
        halfField = values.siOr("field-of-view", 0) / 2;
    }

    @Override
    public Look look(Scene scene) {
        Axes axes = Axes.rtn(scene.relativeTo(
                scene.world().dominant(scene.sky(), scene.vehicle().position())));
        for (Body body : List.of(Body.MOON, Body.EARTH)) {
            if (Vector3D.angle(axes.z(), scene.nadirAxes(body).x()) < halfField + scene.angularRadius(body)) {
                return Look.blocked("the " + body.label() + " is in its field of view");
            }
        }
        return Look.unless(optics.obstacle(scene, axes.z(), null), () -> new Fix(axes));
    }

    private final class Fix implements Sighting {
        private final Axes axes;

        Fix(Axes axes) {
            this.axes = axes;
        }

        @Override
        public int size() {
            return 3;
        }

        @Override
        public double[] measure(Conditions conditions) {
            return axes.toLocal(conditions.errorVector(attitude))
                    .add(conditions.errorVector(misalignment))
                    .add(conditions.errorVector(noise))
                    .toArray();
        }

        @Override
        public void partials(Conditions conditions, Partials out) {
            for (int row = 0; row < 3; row++) {
                out.error(row, attitude, axes.axis(row));
                out.error(row, misalignment, row, 1);
                out.error(row, noise, row, 1);
            }
        }
    }
}
