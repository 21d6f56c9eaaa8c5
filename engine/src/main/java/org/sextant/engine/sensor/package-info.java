/** Sensors: when each can measure, what it measures, and its partials. */
@NullMarked
package org.sextant.engine.sensor;

import org.jspecify.annotations.NullMarked;
