package org.sextant.domain.storage;

import com.zaxxer.hikari.SQLExceptionOverride;
import java.sql.SQLException;
import java.util.Optional;

/** H2 closes the database if it runs out of memory. The pool must drop its connections, as only a new one opens it again. */
final class ConnectionEviction implements SQLExceptionOverride {
    @java.lang.Override
    public SQLExceptionOverride.Override adjudicate(SQLException failure) {
        return Outage.behind(failure).equals(Optional.of(Outage.UNREACHABLE))
                ? SQLExceptionOverride.Override.MUST_EVICT
                : SQLExceptionOverride.Override.CONTINUE_EVICT;
    }
}
