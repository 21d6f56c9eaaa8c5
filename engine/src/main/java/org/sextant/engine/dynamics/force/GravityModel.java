package org.sextant.engine.dynamics.force;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sextant.engine.document.Address;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.SolarSystem;
import org.sextant.engine.input.Binder;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.input.Description;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.ModelBuilder;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.unit.Dimension;

/** Which bodies attract, and with which harmonics. */
@Key("The forces on the reference trajectory.")
@Key.Label("Gravity")
public record GravityModel(
        @Key("Whether the other two of the Earth, Moon and Sun attract too.") @Key.Default("yes")
        boolean thirdBodies,

        @Key("The highest lunar zonal harmonic.") @Key.Default("J4")
        Given<LunarDegree> lunarHarmonics,

        @Key("The highest zonal harmonic of the Earth.") @Key.Default("J2")
        Given<EarthDegree> earthHarmonics,

        @Key("The Moon's gravitational parameter.")
        @Key.Label("Moon's GM")
        @Key.Default("4902.8001 km^3/s^2")
        @Key.Range(of = Dimension.GRAVITY_PARAMETER, min = 4e12, max = 6e12)
        Given<Double> moonGm,

        @Key("The radius of the sphere that altitudes, landmarks and the horizon refer to.")
        @Key.Label("Moon's radius")
        @Key.Default("1737.4 km")
        @Key.Range(of = Dimension.LENGTH, min = 1.7e6, max = 1.8e6)
        double moonRadius) {
    public enum LunarDegree {
        NONE,
        J2,
        J3,
        J4;
        public static final Type.Choice CHOICE = Type.choice("none", "J2", "J3", "J4");
    }

    public enum EarthDegree {
        NONE,
        J2;
        public static final Type.Choice CHOICE = Type.choice("none", "J2");
    }

    /** That of a profile that says nothing of gravity, or only that the Earth is a sphere. */
    public static GravityModel usual(boolean oblateEarth) {
        ModelBuilder<GravityModel> keys = ModelBuilder.of(GravityModel.class);
        return Binder.read(
                GravityModel.class,
                (oblateEarth ? keys : keys.set(GravityModel::earthHarmonics, EarthDegree.NONE)).tree(),
                Address.ROOT);
    }

    /** The epoch is in seconds of TDB since J2000. */
    public Environment about(Body centre, double epoch) {
        List<Body> bodies = thirdBodies ? SolarSystem.BODIES : List.of(centre);
        Environment bare = new Environment(
                epoch, centre, bodies, new Environment.Terrain(SolarSystem.MOON, moonGm.get(), moonRadius), List.of());
        List<ForceModel> forces = new ArrayList<>();
        for (Body body : bodies) {
            forces.add(new PointMassGravity(body, bare.mu(body)));
            harmonics(body)
                    .map(key -> Description.word(key.get()))
                    .filter(word -> !word.equals("none"))
                    .ifPresent(word ->
                            forces.add(new ZonalHarmonics(body, bare.mu(body), Integer.parseInt(word.substring(1)))));
        }
        return bare.with(forces);
    }

    /** Cautions for the keys of a body that does not attract. */
    public void review(Environment environment, Cautions cautions) {
        for (Body body : SolarSystem.WITH_SURFACES.stream()
                .filter(each -> !environment.attracting().contains(each))
                .toList()) {
            String reason = "the " + body.label()
                    + " does not attract in this mission. Set 'third-bodies: yes', or remove this key.";
            harmonics(body)
                    .filter(key -> !Description.word(key.get()).equals("none"))
                    .ifPresent(key -> cautions.unused(reason, key));
            if (body == SolarSystem.MOON) {
                cautions.unused(reason, moonGm);
            }
        }
    }

    private Optional<Given<? extends Enum<?>>> harmonics(Body body) {
        return Optional.ofNullable(
                body == SolarSystem.MOON ? lunarHarmonics : body == SolarSystem.EARTH ? earthHarmonics : null);
    }
}
