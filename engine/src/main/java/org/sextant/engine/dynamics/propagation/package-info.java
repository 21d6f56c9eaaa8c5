/** Reference trajectories and their state transition matrices. */
@NullMarked
package org.sextant.engine.dynamics.propagation;

import org.jspecify.annotations.NullMarked;
