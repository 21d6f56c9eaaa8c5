package org.sextant.engine.input;

import org.sextant.engine.base.time.EpochText;

/**
 * A date and time.
 *
 * @param text as typed, with its time scale
 */
public record Epoch(String text) {
    /** Of TDB, since J2000. */
    public double seconds() {
        return EpochText.parse(text);
    }
}
