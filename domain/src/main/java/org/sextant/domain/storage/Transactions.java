package org.sextant.domain.storage;

import jakarta.persistence.EntityManagerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.DefaultTransactionStatus;

/** Reports what made a transaction fail. Spring would report instead that its lost connection could not be rolled back. */
final class Transactions extends JpaTransactionManager {
    private static final long serialVersionUID = 1L;

    Transactions(EntityManagerFactory entities) {
        super(entities);
    }

    @Override
    protected void doRollback(DefaultTransactionStatus status) {
        try {
            super.doRollback(status);
        } catch (DataAccessException | TransactionException e) {
            logger.debug("The connection has gone, and its transaction with it", e);
        }
    }
}
