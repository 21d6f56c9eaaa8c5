package org.sextant.domain.account;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.JpaRepository;

@Entity
@Table(name = "invitation")
class InvitationRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String secretHash;

    @Nullable
    Long accountId;

    String note;
    String email = "";
    boolean admin;
    long createdBy;
    Instant expiresAt;

    InvitationRow() {}

    InvitationRow(String secretHash, String note, long createdBy, Instant expiresAt) {
        this.secretHash = secretHash;
        this.note = note;
        this.createdBy = createdBy;
        this.expiresAt = expiresAt;
    }

    interface Store extends JpaRepository<InvitationRow, Long> {
        Optional<InvitationRow> findBySecretHashAndExpiresAtAfter(String secretHash, Instant now);

        void deleteByAccountId(long accountId);

        void deleteByCreatedBy(long accountId);
    }
}
