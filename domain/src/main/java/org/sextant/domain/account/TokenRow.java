package org.sextant.domain.account;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.JpaRepository;

@Entity
@Table(name = "token")
class TokenRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long accountId;
    String name;
    String secretHash;
    Instant createdAt;

    @Nullable
    Instant expiresAt;

    @Nullable
    Instant lastUsedAt;

    TokenRow() {}

    TokenRow(long accountId, String name, String secretHash, Instant createdAt) {
        this.accountId = accountId;
        this.name = name;
        this.secretHash = secretHash;
        this.createdAt = createdAt;
    }

    Token token() {
        return new Token(id, name, createdAt, expiresAt, lastUsedAt);
    }

    interface Store extends JpaRepository<TokenRow, Long> {
        Optional<TokenRow> findByIdAndAccountId(long id, long accountId);

        List<TokenRow> findByAccountIdOrderByIdDesc(long accountId);

        long countByAccountId(long accountId);

        void deleteByAccountId(long accountId);
    }
}
