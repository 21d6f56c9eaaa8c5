package org.sextant.engine.dynamics.body;

import java.util.List;
import org.sextant.engine.base.geometry.State;

/** The bodies that a mission can feel or see. To add one, give {@link Ephemeris} its series and list it here. */
public final class SolarSystem {
    public static final Body EARTH = new Body(
            0,
            "Earth",
            398_600.4415e9,
            6_378_137,
            time -> State.ZERO,
            new Body.Figure(Ephemeris::earthAxes, 7.292115e-5, 6_378_137, List.of(1.08262668e-3), 1.5e-3),
            null);
    public static final Body MOON = new Body(
            1,
            "Moon",
            4_902.8001e9,
            1_737_400,
            Ephemeris::moon,
            new Body.Figure(
                    Ephemeris::moonAxes, 2.6616995e-6, 1_738_000, List.of(2.03229e-4, 8.4594e-6, -9.7044e-6), 3e-3),
            new Body.Orbiting(EARTH, 384_400e3, 66_100e3));
    public static final Body SUN = new Body(2, "Sun", 132_712_440_018e9, 695_700_000, Ephemeris::sun, null, null);

    /** In the order of their indices. */
    public static final List<Body> BODIES = List.of(EARTH, MOON, SUN);

    /** Those that can stand in the way of a line of sight. */
    public static final List<Body> WITH_SURFACES = List.of(MOON, EARTH);

    private SolarSystem() {}
}
