/** Error sources: how each varies, and what the filter makes of it. */
@NullMarked
package org.sextant.engine.model.error;

import org.jspecify.annotations.NullMarked;
