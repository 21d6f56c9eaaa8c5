/** What is recorded for drawing. */
@NullMarked
package org.sextant.engine.analysis.history;

import org.jspecify.annotations.NullMarked;
