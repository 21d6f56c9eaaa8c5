package org.sextant.engine.analysis.pass;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.Fixtures;
import org.sextant.engine.Sensors;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.Conic;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.SolarSystem;

/**
 * A study drawn from a seed, whose filter knows the truth. Seeds go through the sensor types in turn, and with them through
 * the trajectory types.
 *
 * @param sensor the one named "tested"
 */
record GeneratedStudy(String yaml, Mapping sensor, String trajectory) {
    static final List<Mapping> SENSORS = Sensors.oneOfEachType();
    private static final List<String> TRAJECTORIES =
            List.of("circular-orbit", "elements", "state", "patch-points", "ephemeris", "powered-descent");

    static GeneratedStudy of(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Mapping sensor = Sensors.withEveryError(SENSORS.get(seed % SENSORS.size()));
        String type = Sensors.type(sensor);
        boolean rendezvous = type.equals("optical-tracker") || type.equals("rendezvous-radar");
        String trajectory = Sensors.isForALanding(sensor)
                ? "powered-descent"
                : TRAJECTORIES.get((seed + seed / SENSORS.size())
                        % (TRAJECTORIES.size() - (rendezvous || type.equals("planet-disc") ? 1 : 0)));
        boolean powered = trajectory.equals("powered-descent");
        boolean aboutTheEarth = !powered
                && List.of("star-horizon", "planet-disc", "rendezvous-radar").contains(type)
                && random.nextBoolean();
        for (String key : Sensors.errors(sensor)) {
            sensor = (Mapping) sensor.without(Address.of(key, "filter"));
        }
        if (sensor.has("interval")) {
            sensor = sensor.put("interval", (powered ? 8 : 200) + 2 * random.nextInt(powered ? 3 : 60) + " s");
        }
        if (Sensors.TYPES.of(sensor).orElseThrow().parameter("lighting").isPresent()) {
            sensor = sensor.put("lighting", "ignored");
        }
        if (type.equals("star-horizon") && aboutTheEarth) {
            sensor = sensor.put("body", "earth");
        }
        String yaml = """
                sextant: 1
                title: Generated
                mission: {epoch: 2027-%02d-%02dT08:00:00 UTC, %s}
                budget:
                  initial: {knowledge: {position: [%s m, 80 m, 50 m], velocity: [5 cm/s, %s cm/s, 2 cm/s]}}
                  target: {position: [20 m, 30 m, 20 m], velocity: [2 cm/s, 2 cm/s, 1 cm/s], updates: estimated}
                  disturbances:
                    - {name: white, type: white-noise, density: %se-9 m^2/s^3}
                    - {name: crew, type: held-noise, sigma: 2e-5 m/s^2, held-for: %s s}
                    - {name: vent, type: acceleration, sigma: 1e-5 m/s^2, process: gauss-markov, time-constant: %s s}
                metrics:
                  - {id: position, of: navigation-error, quantity: position-rss, at: end, unit: m, level: 1-sigma}
                  - {id: velocity, of: navigation-error, quantity: velocity-largest-axis, at: end, level: 1-sigma}
                  - {id: mean, of: navigation-error, quantity: position-radial, mean-over: start to end, unit: m, level: 1-sigma}
                  - {id: peak, of: navigation-error, quantity: velocity-horizontal, max-over: start + 20 s to end, level: 1-sigma}
                """.formatted(
                1 + random.nextInt(12),
                1 + random.nextInt(28),
                powered
                        ? descent(random)
                        : orbit(trajectory, aboutTheEarth ? SolarSystem.EARTH : SolarSystem.MOON, rendezvous, random),
                10 + random.nextInt(300),
                1 + random.nextInt(20),
                1 + random.nextInt(90),
                Math.round(Math.pow(10, 3.5 * random.nextDouble())),
                10 + random.nextInt(2000));
        return new GeneratedStudy(Fixtures.withSensors(yaml, Sensors.inASuite(sensor)), sensor, trajectory);
    }

    @Override
    public String toString() {
        return Sensors.type(sensor) + " on " + trajectory;
    }

    private static String descent(Random random) {
        return """
                end: 60 s, step: 20 s, trajectory: {type: powered-descent, latitude: %d deg, longitude: %d deg, heading: %d deg,
                  knots: [{at: 0 s, speed: %d m/s, altitude: 3 km}, {at: 90 s, speed: 0 m/s, altitude: 0 m}]}""".formatted(
                random.nextInt(100) - 50, random.nextInt(80) - 40, random.nextInt(360), 50 + random.nextInt(130));
    }

    private static String orbit(String type, Body centre, boolean withTarget, Random random) {
        double radius = centre.radius() + 400e3 + 600e3 * random.nextDouble();
        int inclination = 10 + random.nextInt(160);
        int node = random.nextInt(360);
        Axes plane = Axes.INERTIAL.turnedAboutZ(Math.toRadians(node)).turnedAboutX(Math.toRadians(inclination));
        DoubleFunction<String> state = time -> {
            State at =
                    Conic.stateAt(centre.mu(), radius, 0, time * Math.sqrt(centre.mu() / Math.pow(radius, 3)), plane);
            return "position: " + vector(at.position(), "m") + ", velocity: " + vector(at.velocity(), "m/s");
        };
        String body = "centre: " + centre.label();
        String angles = body + ", plane: EME2000, inclination: " + inclination + " deg, node: " + node + " deg";
        String shape = switch (type) {
            case "circular-orbit" -> angles + ", altitude: " + (radius - centre.radius()) + " m";
            case "elements" ->
                angles + ", semi-major-axis: " + radius + " m, eccentricity: " + 0.02 * random.nextDouble();
            case "state" -> body + ", " + state.apply(0);
            case "patch-points" ->
                "points: [{name: first, at: 0 s, " + body + ", " + state.apply(0) + "}, {name: last, at: 1500 s, "
                        + body + ", " + state.apply(1500) + "}]";
            default ->
                body + ", states: [{name: first, at: 0 s, " + state.apply(0) + "}, {name: last, at: 1500 s, "
                        + state.apply(1500) + "}]";
        };
        String target = ", target: {type: circular-orbit, " + angles + ", argument-of-latitude: 2 deg, altitude: "
                + (radius - centre.radius() + 30e3) + " m}";
        return "end: 1 h, step: 30 min, trajectory: {type: " + type + ", " + shape + "}" + (withTarget ? target : "");
    }

    private static String vector(Vector3D vector, String unit) {
        return DoubleStream.of(vector.toArray())
                .mapToObj(each -> each + " " + unit)
                .toList()
                .toString();
    }
}
