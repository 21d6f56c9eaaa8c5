/** The whole study, which joins a mission, a suite of sensors and a budget. */
@NullMarked
package org.sextant.engine.model.study;

import org.jspecify.annotations.NullMarked;
