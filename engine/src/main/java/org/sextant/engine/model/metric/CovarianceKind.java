package org.sextant.engine.model.metric;

/** Which covariance a metric reads. */
public enum CovarianceKind {
    NAVIGATION_ERROR("navigation-error", "navigation error"),
    ONBOARD_ERROR("onboard-error", "believed navigation error"),
    DISPERSION("dispersion", "dispersion");

    private final String word;
    private final String label;

    CovarianceKind(String word, String label) {
        this.word = word;
        this.label = label;
    }

    public String word() {
        return word;
    }

    public String label() {
        return label;
    }
}
