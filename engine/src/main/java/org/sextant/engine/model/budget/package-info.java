/** The vehicle's own errors: initial, environmental and in its burns. */
@NullMarked
package org.sextant.engine.model.budget;

import org.jspecify.annotations.NullMarked;
