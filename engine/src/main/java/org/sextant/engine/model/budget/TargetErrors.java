package org.sextant.engine.model.budget;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;
import org.sextant.engine.model.error.Tuning;
import org.sextant.engine.model.mission.VectorFrame;
import org.sextant.engine.unit.Dimension;

/** What the vehicle knows of the target at the start, and how its filter carries the target. */
@Key("The errors of a rendezvous's passive vehicle.")
@Key.Label("Target")
public record TargetErrors(
        @Key("The sigma of its initial navigation error on each axis.") @Key.Required @Key.Sigma(Dimension.LENGTH)
        Given<Vector3D> position,

        @Key("The sigma on each axis.") @Key.Required @Key.Sigma(Dimension.SPEED)
        Given<Vector3D> velocity,

        @InitialConditions.OnAxes VectorFrame frame,

        @Key("Whether the filter only allows for the target's error, or estimates it too.") @Key.Default("considered")
        Given<Updates> updates,

        @Key(
                "Whether the vehicle's initial knowledge is of its state relative to the target, or its own. Either is independent of the target's.")
        @Key.Default("relative")
        Reference vehicleKnowledge,

        @Key(
                "Whether the filter corrects the relative state or the vehicle's own. With a considered target these are different filters.")
        @Key.Default("relative")
        Reference estimatedState,

        Correlations correlated,
        @Tuning.TrueScale Given<Double> trueScale,
        Place place) {
    public enum Updates {
        CONSIDERED,
        ESTIMATED
    }

    public enum Reference {
        RELATIVE,
        ABSOLUTE
    }

    /** Whether the filter never updates the target. */
    public boolean isConsidered() {
        return updates.get() == Updates.CONSIDERED;
    }

    /** Whether the filter's first states are the vehicle's less the target's. */
    public boolean isRelativeState() {
        return estimatedState == Reference.RELATIVE;
    }
}
