package org.sextant.domain.storage;

import com.zaxxer.hikari.SQLExceptionOverride;
import java.sql.SQLException;

/** After a failed write H2 closes the database. The pool must drop its connections, as only a new one opens it again. */
final class Reopening implements SQLExceptionOverride {
    @java.lang.Override
    public SQLExceptionOverride.Override adjudicate(SQLException failure) {
        return Outage.behind(failure).filter(outage -> outage != Outage.BUSY).isPresent()
                ? SQLExceptionOverride.Override.MUST_EVICT
                : SQLExceptionOverride.Override.CONTINUE_EVICT;
    }
}
