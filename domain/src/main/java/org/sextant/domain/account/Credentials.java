package org.sextant.domain.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.RefusedException;
import org.sextant.domain.Secrets;
import org.sextant.domain.Text;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

/** The rules for usernames and passwords. */
@Component
class Credentials {
    private static final Pattern USERNAME = Pattern.compile("[a-z0-9][a-z0-9._-]{0,38}[a-z0-9]");
    private static final int SHORTEST_PASSWORD = 10;
    /** All that bcrypt reads. */
    private static final int LONGEST_PASSWORD_BYTES = 72;

    private final PasswordEncoder encoder;
    private final String decoyHash;
    private final AccountRow.Store accounts;
    private final Clock clock;

    Credentials(AccountRow.Store accounts, PasswordEncoder encoder, Clock clock) {
        this.encoder = encoder;
        this.decoyHash = encoder.encode(Secrets.create());
        this.accounts = accounts;
        this.clock = clock;
    }

    static String normalised(String username) {
        return username.strip().toLowerCase(Locale.ROOT);
    }

    static boolean isUsername(String text) {
        return USERNAME.matcher(text).matches();
    }

    AccountRow register(NewAccount wanted, boolean admin) {
        String username = normalised(wanted.username());
        if (!isUsername(username)) {
            throw RefusedException.invalid(
                    "username",
                    "A username has 2 to 40 letters or digits, and may have dots, hyphens or underscores between them.");
        }
        if (accounts.findByUsername(username).isPresent()) {
            throw RefusedException.invalid("username", "The username " + username + " is taken. Choose another.");
        }
        String name = Text.line("name", wanted.name(), Text.NAME_LIMIT);
        return accounts.save(new AccountRow(username, name, hash(wanted.password()), admin, clock.instant()));
    }

    void changePassword(AccountRow account, String password) {
        account.passwordHash = hash(password);
        account.endSessions();
    }

    /** Takes as long without an account as with one, so that the time does not tell which usernames exist. */
    boolean matches(@Nullable AccountRow account, String password) {
        return !tooLong(password) && encoder.matches(password, account == null ? decoyHash : account.passwordHash);
    }

    private String hash(String password) {
        if (password.length() < SHORTEST_PASSWORD) {
            throw RefusedException.invalid(
                    "password", "A password needs at least " + SHORTEST_PASSWORD + " characters.");
        }
        if (tooLong(password)) {
            throw RefusedException.invalid(
                    "password",
                    "A password can have at most " + LONGEST_PASSWORD_BYTES
                            + " characters, or fewer if they are not plain Latin letters.");
        }
        return encoder.encode(password);
    }

    private static boolean tooLong(String password) {
        return password.getBytes(UTF_8).length > LONGEST_PASSWORD_BYTES;
    }
}
