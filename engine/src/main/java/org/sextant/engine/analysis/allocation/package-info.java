/** Requirement allocation, after Kirkpatrick's thesis. */
@NullMarked
package org.sextant.engine.analysis.allocation;

import org.jspecify.annotations.NullMarked;
