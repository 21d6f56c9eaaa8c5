package org.sextant.engine.model.budget;

import java.util.List;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.PartHeading;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.unit.Dimension;

/** An error budget as a study states it. {@link Budget} holds the error terms that follow from it. */
@Key("The vehicle's own errors.")
@Key.Word("budget")
@Key.Label("Error budget")
public record ErrorBudget(
        PartHeading heading,
        @Key.Label("Initial errors") InitialConditions initial,

        @Key("Accelerations that the reference trajectory leaves out.") @Key.Most(40)
        Given<List<DisturbanceModel>> disturbances,

        @Key("The errors with which burns are made. With none, burns are perfect.") @Key.Most(10)
        Given<List<EngineErrors>> engines,

        @Key("For a rendezvous: the errors of the passive vehicle.")
        Given<TargetErrors> target,

        @Key("Regions in which the navigation error is stated, in place of sensors.") @Key.Most(20)
        List<StatedNavigation.Region> statedNavigation,

        Given<ThrustErrors.Stated> thrustError,

        @Key(
                "The error of the Earth's position from the Moon, on each axis, whichever suite flies. It takes the place of a ground network's 'ephemeris'.")
        @Key.Label("Moon's ephemeris")
        @ErrorModel.Bias(Dimension.LENGTH)
        Given<ErrorModel> moonEphemeris) {}
