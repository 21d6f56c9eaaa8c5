package org.sextant.engine.sensor;

import static org.sextant.engine.error.ErrorVocabulary.bias;
import static org.sextant.engine.error.ErrorVocabulary.noise;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.error.ErrorSources;
import org.sextant.engine.error.ErrorTerm;
import org.sextant.engine.geometry.Axes;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.input.Values;
import org.sextant.engine.mission.Craft;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.sky.Body;
import org.sextant.engine.unit.Dimension;

/**
 * The velocity over the lunar surface, on the RTN axes. After equation 22 of Ely, Heyne and Riedel's Altair study:
 *
 * <pre>y = (1 + s) (v − ω × r + b) + η</pre>
 */
final class Velocimeter implements Sensor {
    static final SensorType TYPE = new SensorType(
            Section.of(
                    "velocimeter",
                    "Radar velocimeter",
                    "The velocity over the lunar surface, on three axes.",
                    noise("noise", "Noise", Dimension.SPEED, "Noise on each axis."),
                    bias("bias", "Bias", Dimension.SPEED, "A bias on each axis."),
                    bias("scale-factor", "Scale factor", Dimension.RATIO, "One error in proportion to the velocity."),
                    Parameter.withDefault(
                            "works-below",
                            "Works below",
                            Type.amount(Dimension.SPEED, 0.1, 1e4),
                            "210 m/s",
                            "It measures only below this speed over the surface."),
                    Parameter.optional(
                            "ceiling",
                            "Ceiling",
                            Type.amount(Dimension.LENGTH, 1, 1e10),
                            "It measures only below this altitude; at any unless given.")),
            Velocimeter::new,
            """
            name: velocimeter
            type: velocimeter
            mass: {value: 9 kg, basis: assumed, note: Typical of its kind}
            power: {value: 60 W, basis: assumed, note: Typical of its kind}
            basis: published
            note: Ely, Heyne and Riedel, Table 3
            interval: 0.05 s
            noise: 0.16 m/s
            bias: {sigma: 0.01 m/s, process: gauss-markov, time-constant: 100 s}
            scale-factor: {sigma: 0.13 %, process: gauss-markov, time-constant: 100 s}
            """);

    /** No landing radar reaches beyond this altitude, in metres. */
    private static final double CREDIBLE = 50e3;

    private final Values values;
    private final ErrorTerm noise;
    private final ErrorTerm bias;
    private final ErrorTerm scaleFactor;
    private final double fastest;
    private final double ceiling;

    private Velocimeter(Values values, ErrorSources sources) {
        noise = sources.read(values, "noise", 3);
        bias = sources.read(values, "bias", 3);
        scaleFactor = sources.read(values, "scale-factor", 1);
        fastest = values.si("works-below");
        ceiling = values.siOr("ceiling", Double.POSITIVE_INFINITY);
        this.values = values;
    }

    @Override
    public Look look(Scene scene) {
        return Look.unless(
                scene.overGround(scene.vehicle()).getNorm() > fastest
                        ? "the vehicle is too fast"
                        : altitude(scene) > ceiling ? "the vehicle is too high" : "",
                () -> new Velocity(scene));
    }

    @Override
    public void review(Scene scene, Cautions cautions) {
        if (Double.isInfinite(ceiling) && altitude(scene) > CREDIBLE) {
            cautions.add(
                    values.place("ceiling"),
                    "'" + values.name()
                            + "' measures from more than 50 km above the Moon, as nothing limits its reach. Give its 'ceiling'.");
        }
    }

    private static double altitude(Scene scene) {
        return scene.relativeTo(Body.MOON).position().getNorm() - scene.world().moonRadius();
    }

    private final class Velocity implements Sighting {
        private final Scene scene;
        private final Axes axes;

        Velocity(Scene scene) {
            this.scene = scene;
            axes = Axes.rtn(scene.relativeTo(Body.MOON));
        }

        @Override
        public int size() {
            return 3;
        }

        @Override
        public double[] measure(Conditions conditions) {
            return axes.toLocal(scene.overGround(conditions.vehicle()))
                    .add(conditions.errorVector(bias))
                    .scalarMultiply(1 + conditions.error(scaleFactor, 0))
                    .add(conditions.errorVector(noise))
                    .toArray();
        }

        @Override
        public void partials(Conditions conditions, Partials out) {
            Vector3D velocity = scene.overGround(conditions.vehicle());
            for (int row = 0; row < 3; row++) {
                Vector3D axis = axes.axis(row);
                out.state(row, Craft.VEHICLE, scene.sky().spin(Body.MOON).crossProduct(axis), axis);
                out.error(row, scaleFactor, 0, axis.dotProduct(velocity));
                out.error(row, bias, row, 1);
                out.error(row, noise, row, 1);
            }
        }
    }
}
