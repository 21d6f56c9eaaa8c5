/** Metrics: what is read from the covariances, and how it becomes one number. */
@NullMarked
package org.sextant.engine.model.metric;

import org.jspecify.annotations.NullMarked;
