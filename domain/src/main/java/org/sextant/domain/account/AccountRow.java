package org.sextant.domain.account;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

@Entity
@Table(name = "account")
// Writing only what changed keeps a slow password change from undoing a simultaneous disabling.
@DynamicUpdate
class AccountRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String username;
    String name;
    String passwordHash;
    String email = "";
    boolean admin;
    boolean enabled = true;
    int generation;
    Instant createdAt;

    @Nullable
    String externalId;

    AccountRow() {}

    AccountRow(String username, String name, String passwordHash, boolean admin, Instant createdAt) {
        this.username = username;
        this.name = name;
        this.passwordHash = passwordHash;
        this.admin = admin;
        this.createdAt = createdAt;
    }

    void endSessions() {
        generation++;
    }

    Actor.Member actor() {
        return new Actor.Member(id, generation);
    }

    Account account() {
        return new Account(id, username, name, admin, enabled, createdAt, email);
    }

    Person person() {
        return new Person(id, username, name);
    }

    interface Store extends JpaRepository<AccountRow, Long> {
        Optional<AccountRow> findByUsername(String username);

        Optional<AccountRow> findFirstByAdminTrueAndEnabledTrueOrderById();

        boolean existsByAdminTrueAndEnabledTrueAndIdNot(long id);

        Optional<AccountRow> findByExternalId(String externalId);

        boolean existsByIdNot(long id);

        @Lock(LockModeType.PESSIMISTIC_WRITE)
        AccountRow findLockedById(long id);
    }
}
