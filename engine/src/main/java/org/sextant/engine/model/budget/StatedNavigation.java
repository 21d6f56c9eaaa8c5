package org.sextant.engine.model.budget;

import org.sextant.engine.input.During;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.Place;
import org.sextant.engine.model.error.ErrorProcess;
import org.sextant.engine.model.error.ErrorSource;
import org.sextant.engine.model.error.ErrorSource.SizingInput;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.unit.Dimension;

/**
 * Stochastic navigation, after Kirkpatrick: within a region the navigation error is simply stated, in place of what
 * sensors would give. It is drawn once for the region, on the inertial axes, and held.
 */
public record StatedNavigation(During during, ErrorTerm position, ErrorTerm velocity) {
    @Key("A span in which the navigation error is stated.")
    public record Region(
            @Key("The name under which breakdowns and allocations show it.")
            String name,

            @Key("The region. Where regions overlap, the first listed holds.") @Key.Required
            Given<During> during,

            @Key("The sigma on each axis.") @Key.Required @Key.Sigma(Dimension.LENGTH)
            Given<Double> position,

            @Key("The sigma on each axis.") @Key.Required @Key.Sigma(Dimension.SPEED)
            Given<Double> velocity,

            Place place) {}

    static StatedNavigation read(Region in, ErrorSources sources) {
        ErrorSource source = sources.add(
                "budget.stated-navigation." + in.name(),
                "Stated navigation",
                in.name(),
                ErrorSource.Treatment.CONSIDERED,
                1,
                in.place(),
                SizingInput.of(in.position(), in.velocity()));
        return new StatedNavigation(
                in.during().get(),
                sources.add(source, 3, in.position().get(), ErrorProcess.CONSTANT, null),
                sources.add(source, 3, in.velocity().get(), ErrorProcess.CONSTANT, null));
    }
}
