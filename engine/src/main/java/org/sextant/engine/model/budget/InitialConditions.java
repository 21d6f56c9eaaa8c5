package org.sextant.engine.model.budget;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;
import org.sextant.engine.model.error.Tuning;
import org.sextant.engine.model.mission.VectorFrame;
import org.sextant.engine.unit.Dimension;

/** The errors at the start as a budget states them. {@link InitialErrors} turns them into independent draws. */
@Key("The dispersion and the navigation error at the start.")
@Key.Label("Initial errors")
public record InitialConditions(
        Knowledge knowledge,
        Given<Dispersion> dispersion,

        @Key(
                "Which is independent of which. It is needed with a dispersion; without one, the estimate starts on the reference.")
        Given<Relation> relation,

        @OnAxes VectorFrame frame,
        Place place) {
    public enum Relation {
        ESTIMATE_ON_REFERENCE,
        ERROR_INDEPENDENT_OF_DISPERSION,
        ERROR_INDEPENDENT_OF_ESTIMATE
    }

    @Key("The axes of the sigmas.")
    @Key.Default("RTN")
    @Retention(RetentionPolicy.RUNTIME)
    @interface OnAxes {}

    @Key("The initial navigation error: estimate minus truth.")
    public record Knowledge(
            @Key("The sigma on each axis.") @Key.Sigma(Dimension.LENGTH)
            Given<Vector3D> position,

            @Key("The sigma on each axis.") @Key.Sigma(Dimension.SPEED)
            Given<Vector3D> velocity,

            @Key("Instead of sigmas: a share of the position dispersion, such as '1 %'.") @Key.Range(max = 1000)
            Given<Double> positionShare,

            @Key("Instead of sigmas: a share of the velocity dispersion.") @Key.Range(max = 1000)
            Given<Double> velocityShare,

            Correlations correlated,
            @Tuning.TrueScale Given<Double> trueScale,
            Place place) {}

    @Key("The injection error: truth minus reference.")
    public record Dispersion(
            @Key("The sigma on each axis.") @Key.Required @Key.Sigma(Dimension.LENGTH)
            Given<Vector3D> position,

            @Key("The sigma on each axis.") @Key.Required @Key.Sigma(Dimension.SPEED)
            Given<Vector3D> velocity,

            Correlations correlated,
            Place place) {}
}
