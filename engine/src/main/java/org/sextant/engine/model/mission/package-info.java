/** A mission profile: what it says, and the trajectory and timeline that follow. */
@NullMarked
package org.sextant.engine.model.mission;

import org.jspecify.annotations.NullMarked;
