/**
 * The joint covariance. It knows states, numbered error sources and linear steps, and nothing of sensors or missions.
 *
 * <p>The joint state holds the filter's errors first, and after them whatever only the truth has, such as dispersions.
 * The filter's own covariance is the same arithmetic on the first part alone.
 */
@NullMarked
package org.sextant.engine.lincov.covariance;

import org.jspecify.annotations.NullMarked;
