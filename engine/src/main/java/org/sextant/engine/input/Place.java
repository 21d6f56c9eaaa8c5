package org.sextant.engine.input;

import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Problem;

/** Where an input stands, kept so that a later failure can name it. */
public record Place(Origin origin, Address address) {
    public static final Place NOWHERE = new Place(Origin.NONE, Address.ROOT);

    /** Of the name of the record that stands here. */
    public Place ofName() {
        return new Place(origin, address.then("name"));
    }

    public Place ofType() {
        return new Place(origin, address.then("type"));
    }

    public InvalidInputException fail(String message) {
        return new InvalidInputException(new Problem(origin, address, message));
    }
}
