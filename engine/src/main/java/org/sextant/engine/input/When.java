package org.sextant.engine.input;

import org.sextant.engine.base.time.Moment;

/** A time as typed, and where. */
public record When(Moment moment, Place place) implements Placed {}
