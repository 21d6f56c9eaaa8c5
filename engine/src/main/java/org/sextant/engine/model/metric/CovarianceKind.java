package org.sextant.engine.model.metric;

import org.sextant.engine.input.Description;

/** Which covariance a metric reads. */
public enum CovarianceKind {
    NAVIGATION_ERROR,
    ONBOARD_ERROR,
    DISPERSION;

    public String word() {
        return Description.word(this);
    }

    public String label() {
        return this == ONBOARD_ERROR ? "believed navigation error" : word().replace('-', ' ');
    }
}
