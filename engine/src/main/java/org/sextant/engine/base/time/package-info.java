/** Epochs, and times relative to a mission's events. */
@NullMarked
package org.sextant.engine.base.time;

import org.jspecify.annotations.NullMarked;
