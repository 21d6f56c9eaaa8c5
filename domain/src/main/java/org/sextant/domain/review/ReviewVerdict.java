package org.sextant.domain.review;

/** Where one reviewer stands on one run. */
public enum ReviewVerdict {
    PENDING,
    APPROVED,
    CHANGES_REQUESTED
}
