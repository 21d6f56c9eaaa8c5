package org.sextant.engine.model.mission;

import org.jspecify.annotations.Nullable;
import org.sextant.engine.dynamics.propagation.Propagator;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.Placed;
import org.sextant.engine.input.When;

/**
 * A named moment.
 *
 * @param when its time or, if it has a trigger, where the search for it starts
 * @param trigger null if the time is given outright
 */
record Event(String name, When when, Propagator.@Nullable Trigger trigger, Place place) implements Placed {}
