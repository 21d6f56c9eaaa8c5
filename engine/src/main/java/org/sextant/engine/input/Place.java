package org.sextant.engine.input;

import org.sextant.engine.document.Address;
import org.sextant.engine.document.Origin;

/** Where an input stands, kept so that a later failure can name it. */
public record Place(Origin origin, Address address) implements Placed {
    public static final Place NOWHERE = new Place(Origin.NONE, Address.ROOT);

    /** Of the name of the record that stands here. */
    public Place ofName() {
        return new Place(origin, address.then("name"));
    }

    public Place ofType() {
        return new Place(origin, address.then("type"));
    }

    @Override
    public Place place() {
        return this;
    }
}
