package org.sextant.domain.storage;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.transaction.TransactionException;

/** A state of the database that passes, as against a fault. The most telling comes first. */
public enum Outage {
    DISK_FULL(
            "The disk that holds Sextant's data is full. What was saved earlier is safe, but this may not have been. Try again once there is room."),
    BUSY("Another change has held this data for too long, so this was not saved. Try again shortly."),
    UNREACHABLE(
            "Sextant cannot reach its database. What was saved is safe, but this may not have been. Try again shortly.");

    /** PostgreSQL's SQLSTATE, which Sextant gives to H2's refusals too. */
    static final String DISK_FULL_STATE = "53100";

    private final String message;

    Outage(String message) {
        this.message = message;
    }

    /** A sentence for the user. */
    public String message() {
        return message;
    }

    /** Empty if the failure is a fault. */
    public static Optional<Outage> behind(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .flatMap(cause -> shownBy(cause).stream())
                .min(Comparator.naturalOrder());
    }

    private static Optional<Outage> shownBy(Throwable cause) {
        String state = cause instanceof SQLException sql ? String.valueOf(sql.getSQLState()) : "";
        if (state.equals(DISK_FULL_STATE) || H2File.isFailedWrite(cause)) {
            return Optional.of(DISK_FULL);
        }
        if (state.matches("55P03|HYT00")) {
            return Optional.of(BUSY);
        }
        // A commit or a rollback fails only when its connection has gone.
        boolean lost = cause instanceof SQLTransientConnectionException
                || cause instanceof DataAccessResourceFailureException
                || cause instanceof TransactionException
                || cause instanceof org.hibernate.TransactionException
                || state.matches("08...|57P0.|25P03")
                || H2File.isClosed(cause);
        return lost ? Optional.of(UNREACHABLE) : Optional.empty();
    }
}
