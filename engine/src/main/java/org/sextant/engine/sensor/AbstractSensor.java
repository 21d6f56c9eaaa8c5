package org.sextant.engine.sensor;

import java.util.stream.Stream;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.ModelBuilder;
import org.sextant.engine.model.error.ErrorModel;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.error.ErrorTerm;

/**
 * Holds what a sensor is made from, so that each field can read its error where it is declared. The order of those
 * fields is then the order of the errors in the filter and in results.
 *
 * <p>A channel with no stated noise is not measured; a stated zero is perfect.
 */
public abstract class AbstractSensor<I extends SensorInputs> implements Sensor {
    /** Worse than any gyro that is flown for navigation, so that leaving the gyro out gains nothing. */
    private static final String UNKNOWN_POINTING = "1 deg";

    protected final I in;
    protected final ErrorSources sources;

    protected AbstractSensor(I in, ErrorSources sources) {
        this.in = in;
        this.sources = sources;
    }

    /** Whether the channel's noise is stated. If it is not, the channel's other keys draw a caution. */
    protected final boolean isMeasured(String channel, Given<ErrorModel> noise, Given<?>... others) {
        if (!noise.isStated()) {
            String reason = "with no '" + noise.key() + "' it does not measure " + channel;
            sources.cautions().unused(reason + ". Give that noise, or remove this key.", others);
        }
        return noise.isStated();
    }

    /** Cautions for a camera whose only noise is that of what it looks at. */
    protected final void checkOwnNoise(Given<ErrorModel> noise, Given<ErrorModel> ofSubject) {
        if (ofSubject.isStated() && !noise.isStated()) {
            String message = "'" + noise.ownerName() + "' states no 'noise', so '" + ofSubject.key()
                    + "' is all the noise that it has. Give the camera's own noise, or a zero.";
            sources.cautions().add(noise.place(), message);
        }
    }

    /**
     * Reads a camera's pointing error. With no gyro, its own errors of pointing stand for the attitude's too, so one
     * that states none of them is given an assumed one.
     *
     * @param others its other keys that can state an error of pointing
     */
    protected final ErrorTerm readPointing(Given<ErrorModel> error, int size, Given<?>... others) {
        boolean stated = error.isStated() || Stream.of(others).anyMatch(Given::isStated);
        if (stated || sources.attitude().isActive()) {
            return sources.read(error, size);
        }
        String message = "Nothing says how well '" + error.ownerName()
                + "' knows its pointing, so that is assumed to be off by " + UNKNOWN_POINTING
                + ", and to wander by as much in an hour. Give its '" + error.key()
                + "' (a zero makes it perfect), or add a gyro.";
        sources.cautions().add(error.place(), message);
        ModelBuilder<ErrorModel> unknown = ModelBuilder.of(ErrorModel.class)
                .set(ErrorModel::sigma, UNKNOWN_POINTING)
                .set(ErrorModel::process, ErrorModel.Kind.RANDOM_WALK)
                .set(ErrorModel::growth, UNKNOWN_POINTING);
        return sources.assume(error, size, unknown);
    }
}
