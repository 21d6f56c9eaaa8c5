/** Lambert's problem, multiple shooting, and the quantities of an arrival. */
@NullMarked
package org.sextant.engine.dynamics.targeting;

import org.jspecify.annotations.NullMarked;
