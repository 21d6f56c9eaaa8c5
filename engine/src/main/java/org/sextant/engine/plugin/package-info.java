/** A team's own sensors and forces, in jars beside the portal. */
@NullMarked
package org.sextant.engine.plugin;

import org.jspecify.annotations.NullMarked;
