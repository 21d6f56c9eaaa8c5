package org.sextant.engine.model.budget;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.model.error.ErrorProcess;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.Tuning;
import org.sextant.engine.unit.Dimension;

/** The sigma on one axis is given by σ² = ⅓ (μ/r²)² Σ (R/r)²ⁿ (n + 1)(2n + 1)² (K/n²)². */
@Key(
        "The lunar harmonics that the filter lacks, as a Gauss-Markov acceleration sized by Kaula's rule at the current altitude.")
@Key.Word("unmodelled-gravity")
public record KaulaGravity(
        Acting acting,

        @Key("The time over which it forgets its value.") @Key.Range(of = Dimension.DURATION, min = 1e-3, max = 1e9)
        double timeConstant,

        @Key("A normalised coefficient of degree n has the sigma K/n².") @Key.Default("2.5e-4") @Key.Range(max = 0.1)
        double kaulaConstant,

        @Key("The lowest degree that the filter lacks.") @Key.Default("10") @Key.Range(min = 2, max = 1000)
        int firstDegree,

        @Scale Given<Double> scale,
        Tuning tuning)
        implements DisturbanceModel {
    @Key("A factor on the sigma.")
    @Key.Default("1")
    @Key.Range(max = 1e4)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Scale {}

    @Override
    public List<Disturbance> read(ErrorSources sources) {
        Disturbance.Shape shape = (path, piece) -> {
            Environment.Terrain terrain = path.environment().terrain();
            return Matrices.scaledIdentity(3, sigma(terrain, terrain.distance(piece.bodies(), piece.state())));
        };
        return acting.terms(this, sources, tuning, scale, ErrorProcess.gaussMarkov(timeConstant), shape);
    }

    @Override
    public boolean isOfGravity() {
        return true;
    }

    private double sigma(Environment.Terrain terrain, double radius) {
        double ratio = Math.pow(terrain.radius() / radius, 2);
        double attenuation = Math.pow(ratio, firstDegree);
        double sum = 0;
        for (double n = firstDegree; n <= 2000; n++) {
            double term = attenuation * (n + 1) * (2 * n + 1) * (2 * n + 1) / (n * n * n * n);
            sum += term;
            attenuation *= ratio;
            if (term <= 1e-9 * sum) {
                break;
            }
        }
        return terrain.mu() / (radius * radius) * kaulaConstant * Math.sqrt(sum / 3);
    }
}
