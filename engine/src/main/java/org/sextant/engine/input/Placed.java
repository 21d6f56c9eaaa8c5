package org.sextant.engine.input;

import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Problem;

/** Something that stands at a place of a study, and so can be refused there. */
public interface Placed {
    Place place();

    default InvalidInputException fail(String message) {
        return new InvalidInputException(new Problem(place().origin(), place().address(), message));
    }
}
