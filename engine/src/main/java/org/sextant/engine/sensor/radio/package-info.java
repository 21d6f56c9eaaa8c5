/** Ground tracking and radar. */
@NullMarked
package org.sextant.engine.sensor.radio;

import org.jspecify.annotations.NullMarked;
