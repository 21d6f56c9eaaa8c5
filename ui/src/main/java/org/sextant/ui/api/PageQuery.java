package org.sextant.ui.api;

import org.jspecify.annotations.Nullable;
import org.sextant.domain.Paging;
import org.springdoc.core.annotations.ParameterObject;

/** The query parameters of a paged list. */
@ParameterObject
record PageQuery(@Nullable Integer offset, @Nullable Integer limit) {
    private static final int DEFAULT_LIMIT = 50;

    Paging paging() {
        return new Paging(offset == null ? 0 : offset, limit == null ? DEFAULT_LIMIT : limit);
    }
}
