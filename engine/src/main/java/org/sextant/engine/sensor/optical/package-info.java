/** Cameras and sextants. */
@NullMarked
package org.sextant.engine.sensor.optical;

import org.jspecify.annotations.NullMarked;
