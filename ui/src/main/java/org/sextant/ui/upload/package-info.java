/** Where a trajectory file is dropped, read and previewed. */
@NullMarked
package org.sextant.ui.upload;

import org.jspecify.annotations.NullMarked;
