/** Proposes the text of a study from a question, a trajectory and some suites. The portal, the API and the command line share it. */
@NullMarked
package org.sextant.reports.proposal;

import org.jspecify.annotations.NullMarked;
