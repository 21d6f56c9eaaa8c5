/** Gyros, accelerometers and star trackers. */
@NullMarked
package org.sextant.engine.sensor.inertial;

import org.jspecify.annotations.NullMarked;
