package org.sextant.engine.analysis.pass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.sextant.engine.Fixtures;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Ephemeris;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.History;

/** Ten missions unlike any sample, each against a closed form, Orekit, or a filter written apart from the engine. */
class OtherMissionsTest {
    private static final double EARTH = 398_600.4415e9;
    private static final double MOON = 4_902.8001e9;
    private static final double RADIUS = 6_378_137;
    private static final double SPIN = 7.292115e-5;

    /** Seconds of TDB from J2000 to the studies' epoch. */
    private static final double EPOCH = 9862.5 * 86_400;

    private static final String BASE = """
            sextant: 1
            title: Another mission
            mission:
              epoch: 2027-01-02T00:00:00 TDB
              gravity: {third-bodies: "no", lunar-harmonics: none, earth-harmonics: none}
            suite: {sensors: []}
            budget:
              initial: {knowledge: {position: [100 m, 100 m, 100 m], velocity: [1 cm/s, 1 cm/s, 1 cm/s]}}
            """;

    private static final String EXACT =
            "budget.initial.knowledge: {position: [0 m, 0 m, 0 m], velocity: [0 m/s, 0 m/s, 0 m/s]}";

    private static String trajectory(String centre, double... state) {
        return "mission.trajectory: {type: state, centre: %s, position: [%s m, %s m, %s m], velocity: [%s m/s, %s m/s, %s m/s]}"
                .formatted(centre, state[0], state[1], state[2], state[3], state[4], state[5]);
    }

    /** Each metric is given by its keys, and is at one sigma. */
    private static String metrics(String... metrics) {
        return IntStream.range(0, metrics.length)
                .mapToObj(index -> "{id: m" + index + ", level: 1-sigma, " + metrics[index] + "}")
                .collect(Collectors.joining(", ", "metrics: [", "]"));
    }

    private static List<Double> run(String... changes) {
        return List.copyOf(Fixtures.only(Fixtures.with(BASE, changes)).values().values());
    }

    private static Vector3D pointMass(double mu, Vector3D position) {
        return position.scalarMultiply(-mu / Math.pow(position.getNorm(), 3));
    }

    private static Vector3D withJ2(double time, Vector3D position) {
        Vector3D pole = Ephemeris.earthAxes(EPOCH).z();
        double r = position.getNorm();
        double sine = position.dotProduct(pole) / r;
        double strength = -1.5 * 1.08262668e-3 * EARTH * RADIUS * RADIUS / Math.pow(r, 4);
        return pointMass(EARTH, position)
                .add(strength * (1 - 5 * sine * sine) / r, position)
                .add(strength * 2 * sine, pole);
    }

    /** A station on the equator. */
    private static Vector3D station(double time, double longitude) {
        return Ephemeris.earthAxes(EPOCH + time).toInertial(new Vector3D(longitude, 0).scalarMultiply(RADIUS));
    }

    @Test
    void aGeostationarySatelliteOnDopplerAlone() {
        double[] start = {42_164e3, 0, 0, 0, 3070, 160};
        double longitude = Ephemeris.earthAxes(EPOCH).toLocal(Vector3D.PLUS_I).getAlpha() + 0.5;
        PlainFilter filter = new PlainFilter((time, position) -> pointMass(EARTH, position), 120, start, 100, 0.01);
        for (int time = 600; time <= 86_400; time += 600) {
            Vector3D site = station(time, longitude);
            Vector3D carried =
                    Ephemeris.earthAxes(EPOCH + time).z().crossProduct(site).scalarMultiply(SPIN);
            filter.flyTo(time);
            filter.measure(
                    at -> PlainFilter.position(at)
                            .subtract(site)
                            .normalize()
                            .dotProduct(PlainFilter.velocity(at).subtract(carried)),
                    1e-3 * Math.sqrt(60.0 / 600));
        }
        assertThat(run(
                                trajectory("earth", start),
                                "mission.end: 1 d",
                                "suite.sensors: [{name: g, type: ground-network, interval: 10 min, doppler-noise: 1 mm/s, doppler-count-time: 60 s,"
                                        + " stations: [{name: s, latitude: 0 deg, longitude: " + longitude + " rad}]}]",
                                metrics("of: navigation-error, quantity: position-rss, at: end, unit: m"))
                        .get(0))
                .isCloseTo(filter.positionRss(), withinPercentage(0.01));
    }

    @Test
    void aLowOrbitOnRangeWithANewTroposphereAtEachPass() {
        double[] start = {7_078e3, 0, 0, 0, 7_450, 900};
        PlainFilter filter = new PlainFilter(OtherMissionsTest::withJ2, 10, start, 100, 0.01);
        boolean seen = false;
        int passes = 0;
        for (int time = 60; time <= 6 * 3600; time += 60) {
            Vector3D site = station(time, 1);
            filter.flyTo(time);
            double sine = PlainFilter.position(filter.state())
                    .subtract(site)
                    .normalize()
                    .dotProduct(site.normalize());
            boolean inView = sine >= Math.sin(Math.toRadians(10));
            if (inView && !seen) {
                filter.redraw(3);
                passes++;
            }
            seen = inView;
            if (inView) {
                filter.measure(at -> PlainFilter.position(at).distance(site) + at[6] / sine, 2);
            }
        }
        assertThat(passes).isGreaterThan(2);
        assertThat(run(
                                trajectory("earth", start),
                                "mission.end: 6 h",
                                "mission.gravity.earth-harmonics: J2",
                                "suite.sensors: [{name: g, type: ground-network, interval: 60 s, range-noise: 2 m, ephemeris: 1 km,"
                                        + " troposphere: {sigma: 3 m, redrawn-on: new-pass}, stations: [{name: s, latitude: 0 deg, longitude: 1 rad}]}]",
                                metrics("of: navigation-error, quantity: position-rss, at: end, unit: m"))
                        .get(0))
                .isCloseTo(filter.positionRss(), withinPercentage(0.01));
    }

    @Test
    void aMolniyaOrbitsPeakAndMeanAtAStepLongerThanTheOrbit() {
        double[] start = {0, 20_480e3, 40_900e3, -1_500, 0, 0};
        PlainFilter filter = new PlainFilter(OtherMissionsTest::withJ2, 15, start, 100, 0.01);
        DoubleSummaryStatistics speeds = new DoubleSummaryStatistics();
        for (int middle = 15; middle < 86_400; middle += 30) {
            filter.flyTo(middle);
            speeds.accept(filter.velocityRss());
        }
        String study = Fixtures.with(
                BASE,
                trajectory("earth", start),
                "mission.end: 1 d",
                "mission.step: 1 d",
                "mission.gravity.earth-harmonics: J2",
                "breakdown: {cases: all, over-time: all}",
                metrics(
                        "of: dispersion, quantity: velocity-rss, max-over: start to end",
                        "of: dispersion, quantity: velocity-rss, mean-over: start to end"));
        CaseResult result = Fixtures.only(study);
        assertThat(result.values().get("m0")).isCloseTo(speeds.getMax(), withinPercentage(0.1));
        assertThat(result.values().get("m1")).isCloseTo(speeds.getAverage(), withinPercentage(0.1));
        History history = Fixtures.only(
                        Fixtures.with(study, metrics("of: dispersion, quantity: velocity-rss, at: end")))
                .history();
        assertThat(Collections.max(
                        history.find("dispersion", "velocity-rss").orElseThrow().values()))
                .isCloseTo(3 * speeds.getMax(), withinPercentage(0.5));
        assertThat(Collections.max(result.breakdown().overTime().groups().get(0).dispersion()))
                .isCloseTo(
                        Collections.max(result.history()
                                .find("dispersion", "position-rss")
                                .orElseThrow()
                                .values()),
                        withinPercentage(1e-3));
    }

    @Test
    void aFrozenLunarOrbitUnderTheEarthAndTheSun() {
        double[] start = {0, 1_455e3, 2_174e3, -1_731, 0, 0};
        BiFunction<Double, Vector3D, Vector3D> gravity = (time, position) -> {
            Vector3D earth = Ephemeris.moon(EPOCH + time).position().negate();
            Vector3D sun = Ephemeris.sun(EPOCH + time).position().add(earth);
            double solar = 132_712_440_018e9;
            return pointMass(MOON, position)
                    .add(pointMass(EARTH, position.subtract(earth)).add(pointMass(EARTH, earth)))
                    .add(pointMass(solar, position.subtract(sun)).add(pointMass(solar, sun)));
        };
        PlainFilter filter = new PlainFilter(gravity, 60, start, 100, 0.01);
        filter.flyTo(2 * 86_400);
        List<Double> ours = run(
                trajectory("moon", start),
                "mission.end: 2 d",
                "mission.gravity.third-bodies: yes",
                metrics(
                        "of: dispersion, quantity: position-rss, at: end, unit: m",
                        "of: dispersion, quantity: position-radial, at: end, unit: m"));
        assertThat(ours.get(0)).isCloseTo(filter.positionRss(), withinPercentage(0.01));
        assertThat(ours.get(1))
                .isCloseTo(filter.sigmaOf(at -> PlainFilter.position(at).getNorm()), withinPercentage(0.01));
    }

    /** The energy and the angular momentum fix both quantities, so their errors are those of the start. */
    @Test
    void anEarthFlybysMissAndPeriapsis() {
        double[] start = {-400_000e3, 15_000e3, 0, 6_000, 0, 0};
        PlainFilter filter = new PlainFilter((time, position) -> Vector3D.ZERO, 1, start, 100, 0.01);
        ToDoubleFunction<double[]> miss = at -> momentum(at) / Math.sqrt(twiceEnergy(at));
        ToDoubleFunction<double[]> periapsis =
                at -> Math.hypot(EARTH / twiceEnergy(at), miss.applyAsDouble(at)) - EARTH / twiceEnergy(at);
        List<Double> ours = run(
                trajectory("earth", start),
                "mission.events: [{name: closest, type: periapsis, body: earth}]",
                "mission.end: closest + 1 h",
                metrics(
                        "of: dispersion, quantity: b-dot-t, at: closest - 2 h, unit: m",
                        "of: dispersion, quantity: periapsis-radius, at: end, unit: m"));
        assertThat(ours.get(0)).isCloseTo(filter.sigmaOf(miss), withinPercentage(0.01));
        assertThat(ours.get(1)).isCloseTo(filter.sigmaOf(periapsis), withinPercentage(0.01));
    }

    /** cos γ = h / (r v), with v from the energy. */
    @Test
    void aSampleReturnsEntryAngle() {
        double[] start = {-300_000e3, 14_000e3, 0, 5_200, 0, 0};
        double entry = RADIUS + 125e3;
        PlainFilter filter = new PlainFilter((time, position) -> Vector3D.ZERO, 1, start, 100, 0.01);
        assertThat(run(
                                trajectory("earth", start),
                                "mission.events: [{name: EI, type: altitude, altitude: 125 km, body: earth}]",
                                "mission.end: EI",
                                metrics("of: dispersion, quantity: entry-flight-path-angle, at: EI, unit: rad"))
                        .get(0))
                .isCloseTo(
                        filter.sigmaOf(at ->
                                Math.acos(momentum(at) / (entry * Math.sqrt(twiceEnergy(at) + 2 * EARTH / entry)))),
                        withinPercentage(0.01));
    }

    private static double momentum(double[] state) {
        return PlainFilter.position(state)
                .crossProduct(PlainFilter.velocity(state))
                .getNorm();
    }

    private static double twiceEnergy(double[] state) {
        return PlainFilter.velocity(state).getNormSq()
                - 2 * EARTH / PlainFilter.position(state).getNorm();
    }

    /** Clohessy and Wiltshire: a unit push along the track for u seconds leaves it 4 (1 − cos nu)/n² − 3u²/2 ahead, and so on. */
    @Test
    void aDayLongRendezvousWithAVentThatIsHeldForMuchOfAnOrbit() {
        double n = Math.sqrt(EARTH / Math.pow(RADIUS + 400e3, 3));
        int hold = 2400;
        double variance = 0;
        for (int from = 0; from < 86_400; from += hold) {
            // The push is fixed on inertial axes, so it turns on the orbit's.
            double alongX = 0;
            double alongY = 0;
            for (double time = from + 0.5; time < from + hold; time++) {
                double u = 86_400 - time;
                double byRadial = -2 * (1 - Math.cos(n * u)) / n;
                double byTransverse = 4 * Math.sin(n * u) / n - 3 * u;
                alongX += byRadial * Math.cos(n * time) - byTransverse * Math.sin(n * time);
                alongY += byRadial * Math.sin(n * time) + byTransverse * Math.cos(n * time);
            }
            variance += 1e-12 * (alongX * alongX + alongY * alongY);
        }
        assertThat(run(
                                "mission.trajectory: {type: circular-orbit, centre: earth, altitude: 400 km}",
                                "mission.target: {type: circular-orbit, centre: earth, altitude: 400 km, argument-of-latitude: 0.001 deg}",
                                "mission.end: 1 d",
                                EXACT,
                                "budget.disturbances: [{name: vent, type: held-noise, sigma: 1e-6 m/s^2, held-for: 40 min}]",
                                metrics(
                                        "of: dispersion, craft: relative, quantity: position-transverse, at: end, unit: m"))
                        .get(0))
                .isCloseTo(Math.sqrt(variance), withinPercentage(0.01));
    }

    /** A hop starts and ends at rest, so its thrust adds up to the weight. */
    @Test
    void aShortHopWhoseAccelerometersAreOnForItsFirstHalfOnly() {
        String[] hop = {
            "mission.trajectory: {type: powered-descent, latitude: -80 deg, longitude: 0 deg, knots: [{at: 0 s, speed: 0 m/s, altitude: 0 m},"
                    + " {at: 5 s, speed: 0 m/s, altitude: 0 m}, {at: 20 s, speed: 5 m/s, altitude: 50 m}, {at: 35 s, speed: 0 m/s, altitude: 0 m}, {at: 40 s, speed: 0 m/s, altitude: 0 m}]}",
            "mission.end: 40 s",
            EXACT,
            "budget.engines: [{name: e, scale-factor: 1 %, pointing: 0 deg}]",
            "suite.sensors: [{name: a, type: accelerometers, bias: 0 ug, during: start to 20 s}]",
            metrics(
                    "of: navigation-error, quantity: velocity-radial, at: end",
                    "of: navigation-error, quantity: velocity-horizontal, at: end")
        };
        assertThat(run(hop).get(0)).isCloseTo(0.01 * 20 * MOON / Math.pow(1_737_400, 2), withinPercentage(0.1));
        assertThat(run(hop).get(1)).isCloseTo(0.01 * 5, withinPercentage(1));
    }

    @Test
    void aTransferToGeostationaryHeightAgainstNonlinearSamples() {
        double speed = Math.sqrt(EARTH / (RADIUS + 300e3));
        Random random = new Random(5);
        Function<Vector3D, Vector3D> arrival = burn -> new CartesianOrbit(
                        new PVCoordinates(new Vector3D(RADIUS + 300e3, 0, 0), new Vector3D(0, speed, 0).add(burn)),
                        Frame.getRoot(),
                        AbsoluteDate.ARBITRARY_EPOCH,
                        EARTH)
                .shiftedBy(5 * 3600)
                .getPosition();
        Vector3D nominal = arrival.apply(new Vector3D(0, 2425, 0));
        double across = Math.hypot(2425 * 2e-3, 1);
        double along = Math.hypot(2425 * 1e-4, 0.3);
        double square = Stream.generate(() -> new Vector3D(
                        across * random.nextGaussian(),
                        2425 + along * random.nextGaussian(),
                        across * random.nextGaussian()))
                .limit(10_000)
                .mapToDouble(burn -> arrival.apply(burn).distanceSq(nominal))
                .average()
                .orElseThrow();
        assertThat(run(
                                "mission.trajectory: {type: circular-orbit, centre: earth, altitude: 300 km}",
                                "mission.burns: [{name: perigee, at: start, frame: RTN, delta-v: [0 m/s, 2425 m/s, 0 m/s]}]",
                                "mission.end: 5 h",
                                EXACT,
                                "budget.engines: [{name: e, scale-factor: 100 ppm, pointing: 2 mrad, fixed-magnitude: 0.3 m/s, fixed-pointing: 1 m/s}]",
                                metrics("of: dispersion, quantity: position-rss, at: end, unit: m"))
                        .get(0))
                .isCloseTo(Math.sqrt(square), withinPercentage(2));
    }

    /** The ground fixes the path about the Earth, and then falls silent. About the Moon it is then as uncertain as the ephemeris. */
    @Test
    void anArrivalAtTheMoonThatWasTrackedOnlyAboutTheEarth() {
        State moon = Ephemeris.moon(EPOCH);
        Vector3D outward = moon.position().normalize();
        State start = new State(
                moon.position().subtract(70_000e3, outward), moon.velocity().add(1000, outward));
        List<Double> ours = run(
                trajectory("earth", start.toArray()),
                "mission.end: 2 h",
                "mission.gravity.third-bodies: yes",
                "budget.initial.knowledge: {position: [1 m, 1 m, 1 m], velocity: [0.01 mm/s, 0.01 mm/s, 0.01 mm/s]}",
                "suite.sensors: [{name: g, type: ground-network, interval: 60 s, during: start to 30 min, range-noise: 2 m, ephemeris: 500 m, stations:"
                        + " [{name: s, latitude: 0 deg, longitude: "
                        + Ephemeris.earthAxes(EPOCH).toLocal(outward).getAlpha() + " rad}]}]",
                metrics(
                        "of: navigation-error, quantity: position-radial, at: 30 min, unit: m",
                        "of: navigation-error, quantity: position-rss, at: end, unit: m",
                        "of: dispersion, quantity: position-rss, at: end, unit: m"));
        assertThat(ours.get(0)).isCloseTo(1 / Math.sqrt(1 + 30.0 / 4), withinPercentage(1));
        assertThat(ours.subList(1, 3))
                .allSatisfy(error -> assertThat(error).isCloseTo(500 * Math.sqrt(3), withinPercentage(0.1)));
    }
}
