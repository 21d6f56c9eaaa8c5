package org.sextant.engine.lincov.covariance;

/** The arithmetic has failed. The caller adds the time and the place. */
public final class CovarianceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CovarianceException(String message) {
        super(message);
    }
}
