package org.sextant.domain.account;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.RefusedException;
import org.sextant.domain.Secrets;
import org.sextant.domain.Text;
import org.sextant.domain.storage.Outage;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Each person's own tokens. */
@Service
@Transactional
public class Tokens {
    private static final int MOST_PER_PERSON = 100;
    /** Recording every use would make every read a write. */
    private static final Duration USE_RESOLUTION = Duration.ofMinutes(10);

    private record ValidToken(long id, Actor.Member holder, boolean usedLately) {}

    private final TokenRow.Store tokens;
    private final JdbcTemplate sql;
    private final People people;
    private final Clock clock;

    Tokens(TokenRow.Store tokens, DataSource database, People people, Clock clock) {
        this.tokens = tokens;
        this.sql = new JdbcTemplate(database);
        this.people = people;
        this.clock = clock;
    }

    public Issued<Token> create(Actor actor, String name, @Nullable Instant expiresAt) {
        long holder = people.member(actor);
        if (tokens.countByAccountId(holder) >= MOST_PER_PERSON) {
            throw RefusedException.conflict(
                    "You have " + MOST_PER_PERSON + " tokens, which is the limit. Revoke one first.");
        }
        String secret = "sxt_" + Secrets.create();
        var row = new TokenRow(holder, Text.line("name", name, Text.NAME_LIMIT), Secrets.hash(secret), clock.instant());
        row.expiresAt = Secrets.checkedExpiry(expiresAt, clock.instant());
        return new Issued<>(tokens.save(row).token(), secret);
    }

    public List<Token> list(Actor actor) {
        return tokens.findByAccountIdOrderByIdDesc(people.member(actor)).stream()
                .map(TokenRow::token)
                .toList();
    }

    public void revoke(Actor actor, long tokenId) {
        tokens.delete(tokens.findByIdAndAccountId(tokenId, people.member(actor))
                .orElseThrow(() -> new RefusedException(RefusedException.Reason.NOT_FOUND, "You have no such token.")));
    }

    /** The holder of a token that still works. Every request asks, so it costs one query and no transaction. */
    @Transactional(propagation = Propagation.SUPPORTS)
    public Optional<Actor.Member> authenticate(String secret) {
        OffsetDateTime now = clock.instant().atOffset(ZoneOffset.UTC);
        List<ValidToken> found = sql.query(
                """
                select t.id, a.id, a.generation, coalesce(t.last_used_at >= ?, false)
                from token t join account a on a.id = t.account_id
                where t.secret_hash = ? and (t.expires_at is null or t.expires_at > ?) and a.enabled
                """,
                (row, number) -> new ValidToken(
                        row.getLong(1), new Actor.Member(row.getLong(2), row.getInt(3)), row.getBoolean(4)),
                now.minus(USE_RESOLUTION),
                Secrets.hash(secret),
                now);
        found.stream().filter(token -> !token.usedLately()).forEach(token -> recordUse(token.id(), now));
        return found.stream().findFirst().map(ValidToken::holder);
    }

    /** A full disk must not shut out those who only read. */
    private void recordUse(long tokenId, OffsetDateTime now) {
        try {
            sql.update("update token set last_used_at = ? where id = ?", now, tokenId);
        } catch (RuntimeException e) {
            if (!Outage.behind(e).equals(Optional.of(Outage.DISK_FULL))) {
                throw e;
            }
        }
    }
}
