package org.sextant.ui.form;

import org.sextant.engine.document.Address;

/** A part of a form that stands for one address, and shows the problems at or beneath it that no smaller part claims. */
interface ProblemTarget {
    Address address();

    /** Draws whatever it has put off, because something at or beneath that address has to be seen. */
    default void unfold(Address wanted) {}

    /** Empty for none. */
    void mark(String message);
}
