/** Force models, and the environment that lists them. */
@NullMarked
package org.sextant.engine.dynamics.force;

import org.jspecify.annotations.NullMarked;
