package org.sextant.engine.lincov.filter;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sextant.engine.model.error.ErrorSource;
import org.sextant.engine.sensor.ScheduledSensor;

/**
 * One filter on the vehicle's errors: the sensors whose measurements it takes, and what it makes of each error source. The
 * first of a case's filters steers. Any other runs beside it, on the same truth.
 */
public record NavigationFilter(
        String name, Predicate<ScheduledSensor> uses, Function<ErrorSource, ErrorSource.Treatment> treatment) {
    /** The one that a study file describes. */
    public static final NavigationFilter ONBOARD =
            new NavigationFilter("onboard", sensor -> true, ErrorSource::treatment);

    /** Its weight on each source's variance. */
    public double[] weights(List<ErrorSource> sources) {
        return sources.stream()
                .mapToDouble(source -> treatment.apply(source) == ErrorSource.Treatment.IGNORED ? 0 : 1)
                .toArray();
    }
}
