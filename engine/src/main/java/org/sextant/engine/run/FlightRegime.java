package org.sextant.engine.run;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.SolarSystem;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.model.mission.MissionPlan;
import org.sextant.engine.model.mission.Window;
import org.sextant.engine.sensor.ReferenceGeometry;

/** The kind of flight, which decides what sensors and errors are usual. */
public enum FlightRegime {
    POWERED_DESCENT("a landing", "altimeter", "velocimeter", "landmark-imager"),
    RENDEZVOUS("a rendezvous", "rendezvous-radar", "optical-tracker"),
    LUNAR_ORBIT(
            "a lunar orbit",
            "star-landmark",
            "star-horizon",
            "feature-camera",
            "star-occultation",
            "star-tracker",
            "ground-network"),
    EARTH_ORBIT("an Earth orbit", "ground-network"),
    CISLUNAR("flight between the Earth and the Moon", "planet-disc", "ground-network");

    /** In metres from a body's centre: a flight that stays within this is an orbit of it. */
    private static final double NEAR_THE_MOON = 25_000e3;

    private static final double NEAR_THE_EARTH = 100_000e3;
    private static final int LOOKS = 50;

    private final String words;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<String> usualSensors;

    FlightRegime(String words, String... usualSensors) {
        this.words = words;
        this.usualSensors = Set.of(usualSensors);
    }

    /** Such as "a landing". */
    public String words() {
        return words;
    }

    boolean usuallyFlies(String sensorType) {
        return usualSensors.contains(sensorType);
    }

    static FlightRegime of(MissionPlan profile, Mission mission) {
        if (profile.isPowered() || profile.hasTarget()) {
            return profile.isPowered() ? POWERED_DESCENT : RENDEZVOUS;
        }
        Window span = mission.span();
        List<ReferenceGeometry> scenes = IntStream.rangeClosed(0, LOOKS)
                .mapToObj(look ->
                        ReferenceGeometry.of(mission, Math.min(span.to(), span.from() + span.length() * look / LOOKS)))
                .toList();
        ToDoubleFunction<Body> furthest = body -> scenes.stream()
                .mapToDouble(geometry -> geometry.relativeTo(body).position().getNorm())
                .max()
                .orElseThrow();
        if (furthest.applyAsDouble(SolarSystem.MOON) < NEAR_THE_MOON) {
            return LUNAR_ORBIT;
        }
        return furthest.applyAsDouble(SolarSystem.EARTH) < NEAR_THE_EARTH ? EARTH_ORBIT : CISLUNAR;
    }
}
