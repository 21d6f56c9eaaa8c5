/** One case as a state vector: its layout, time updates, process noise and measurement matrices. */
@NullMarked
package org.sextant.engine.lincov.filter;

import org.jspecify.annotations.NullMarked;
