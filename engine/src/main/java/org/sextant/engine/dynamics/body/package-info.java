/** The Earth, Moon and Sun, bright stars and named craters. */
@NullMarked
package org.sextant.engine.dynamics.body;

import org.jspecify.annotations.NullMarked;
