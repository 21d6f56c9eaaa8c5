/** Altimeters and velocimeters. */
@NullMarked
package org.sextant.engine.sensor.landing;

import org.jspecify.annotations.NullMarked;
