package org.sextant.domain.access;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

@Entity
@Table(name = "share")
class ShareRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long itemId;

    @Nullable
    Long accountId;

    @Nullable
    Long teamId;

    @Enumerated(EnumType.STRING)
    Role role;

    ShareRow() {}

    ShareRow(long itemId, Audience audience, Role role) {
        this.itemId = itemId;
        this.accountId = audience.kind() == Audience.Kind.PERSON ? audience.id() : null;
        this.teamId = audience.kind() == Audience.Kind.TEAM ? audience.id() : null;
        this.role = role;
    }

    Audience audience() {
        if (accountId != null) {
            return Audience.person(accountId);
        }
        return teamId != null ? Audience.team(teamId) : Audience.EVERYONE;
    }

    record HeldRole(long itemId, Role role) {}

    interface Store extends JpaRepository<ShareRow, Long> {
        List<ShareRow> findByItemIdOrderById(long itemId);

        List<ShareRow> findByAccountIdAndRole(long accountId, Role role);

        Optional<ShareRow> findByItemIdAndRole(long itemId, Role role);

        @Query("select s.role from ShareRow s where s.itemId = :item and " + Permissions.REACHES_ME)
        List<Role> roles(long item, long me);

        @Query("select s.itemId, s.role from ShareRow s where s.itemId in :items and " + Permissions.REACHES_ME)
        List<HeldRole> rolesOn(Collection<Long> items, long me);

        @Query(value = "select id from item where id = :item for update", nativeQuery = true)
        Optional<Long> lockItem(long item);
    }
}
