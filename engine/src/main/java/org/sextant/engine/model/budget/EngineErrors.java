package org.sextant.engine.model.budget;

import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;
import org.sextant.engine.model.error.Tuning;
import org.sextant.engine.unit.Dimension;

/** An engine as a budget states it. {@link ExecutionErrors} gives the covariances that follow. */
@Key("The errors with which burns are made.")
@Key.Label("Engine")
public record EngineErrors(
        @Key("The name by which a burn chooses this engine.")
        String name,

        @Key("A fixed error on each axis.") @Key.Sigma(Dimension.SPEED)
        Given<Double> noise,

        @Key("A second fixed error on each axis, constant through one burn.") @Key.Sigma(Dimension.SPEED)
        Given<Double> bias,

        @Key("A fixed error along the burn.") @Key.Sigma(Dimension.SPEED)
        Given<Double> fixedMagnitude,

        @Key("A fixed error on each axis across the burn.") @Key.Sigma(Dimension.SPEED)
        Given<Double> fixedPointing,

        @Key("An error along the burn, as a share of its size.") @Key.Sigma(Dimension.RATIO)
        Given<Double> scaleFactor,

        @Key("An error in the burn's direction, about each axis across it.") @Key.Sigma(Dimension.ANGLE)
        Given<Double> pointing,

        @Key("An error on each axis that grows with the burn's duration.") @Key.Sigma(Dimension.ACCELERATION)
        Given<Double> accelerometerBias,

        @Key("The thrust over the mass, which gives a burn's duration.")
        @Key.Range(of = Dimension.ACCELERATION, min = 1e-6, max = 100)
        Given<Double> acceleration,

        @Key("Whether the errors follow the whole commanded burn, correction included, or its nominal part alone.")
        @Key.Default("commanded")
        SizedOn sizedOn,

        Tuning tuning,
        Place place) {
    public enum SizedOn {
        COMMANDED,
        NOMINAL
    }
}
