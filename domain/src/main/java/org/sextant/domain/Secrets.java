package org.sextant.domain;

import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Makes and hashes the random strings in links and tokens. */
@Internal
public final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    /** 192 random bits that are safe in a URL. */
    public static String create() {
        byte[] bytes = new byte[24];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    public static String hash(String text) {
        return Sha256.of(text);
    }

    /** The end of a link's or token's life, which must lie ahead. Null means never. */
    public static @Nullable Instant checkedExpiry(@Nullable Instant expiresAt, Instant now) {
        if (expiresAt != null && (!expiresAt.isAfter(now) || expiresAt.isAfter(now.plus(Duration.ofDays(36_525))))) {
            throw RefusedException.invalid("expiresAt", "The expiry must lie in the future, within 100 years.");
        }
        return expiresAt;
    }
}
