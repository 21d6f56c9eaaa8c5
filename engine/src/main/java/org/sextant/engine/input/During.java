package org.sextant.engine.input;

import org.sextant.engine.base.time.Period;

/** A span as typed. */
public record During(When from, When to) {
    static During of(String text, Place place) {
        Period period = Period.parse(text);
        return new During(new When(period.from(), place), new When(period.to(), place));
    }
}
