package org.sextant.engine.dynamics.body;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.parameter.Type;

/** A body with its gravity, size, orientation and sphere of influence, in SI units. {@link SolarSystem} lists them. */
public final class Body {
    public static final Type.Choice CHOICE = Type.choice("moon", "earth");

    /**
     * How a body with a surface turns, and what its flattening does.
     *
     * @param axes its own, at a time in seconds of TDB since J2000
     * @param spin about their z, in radians a second
     * @param zonals J2 and upward, which refer to {@code referenceRadius}
     * @param roughness a bound on the acceleration at its surface that those leave out
     */
    public record Figure(
            DoubleFunction<Axes> axes, double spin, double referenceRadius, List<Double> zonals, double roughness) {}

    /** What a satellite goes round, and within what distance of the satellite axes and orbits refer to it instead. */
    public record Orbiting(Body primary, double meanDistance, double sphereOfInfluence) {}

    final int index;
    final DoubleFunction<State> geocentric;
    private final String label;
    private final double mu;
    private final double radius;
    private final @Nullable Figure figure;
    private final @Nullable Orbiting orbiting;

    Body(
            int index,
            String label,
            double mu,
            double radius,
            DoubleFunction<State> geocentric,
            @Nullable Figure figure,
            @Nullable Orbiting orbiting) {
        this.index = index;
        this.label = label;
        this.mu = mu;
        this.radius = radius;
        this.geocentric = geocentric;
        this.figure = figure;
        this.orbiting = orbiting;
    }

    public static Body named(String word) {
        return SolarSystem.BODIES.stream()
                .filter(body -> body.label.equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow();
    }

    public String label() {
        return label;
    }

    /** The standard value, which a mission may replace, as it may {@link #radius}. */
    public double mu() {
        return mu;
    }

    public double radius() {
        return radius;
    }

    /** Whether it can be hit, orbited or sighted. */
    public boolean hasSurface() {
        return figure != null;
    }

    public Figure figure() {
        return Objects.requireNonNull(figure, label);
    }

    /** Null unless it is a satellite. */
    public @Nullable Orbiting orbiting() {
        return orbiting;
    }

    public boolean isSatellite() {
        return orbiting != null;
    }
}
