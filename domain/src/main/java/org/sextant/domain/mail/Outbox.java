package org.sextant.domain.mail;

import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.Internal;
import org.sextant.domain.RefusedException;
import org.sextant.domain.Text;
import org.sextant.domain.storage.StorageException;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Stores messages in the caller's transaction, so that the mail server holds up nothing. With no server set, it stores none. */
@Internal
@Component
public class Outbox {
    private static final int LONGEST_ADDRESS = 254;
    private static final Pattern PORTAL = Pattern.compile("https?://[^\\s/?#]+(/[^\\s?#]*)?");

    private final JdbcTemplate sql;
    private final boolean on;
    private final String portal;
    private final String sender;

    Outbox(DataSource database, Environment settings) {
        this.sql = new JdbcTemplate(database);
        on = settings.containsProperty("spring.mail.host")
                && !settings.getProperty("sextant.worker", Boolean.class, false);
        portal = settings.getProperty("sextant.mail.portal", "").replaceFirst("/*$", "/");
        sender = settings.getProperty("sextant.mail.from", "");
        if (on && !(PORTAL.matcher(portal).matches() && isAddress(sender))) {
            throw new StorageException(
                    "With spring.mail.host, give sextant.mail.from, the address that mail comes from, and sextant.mail.portal, the portal's own address as it begins with https:// or http://.");
        }
    }

    public boolean isOn() {
        return on;
    }

    /** An address as a person typed it, trimmed, or empty for none. */
    public static String checked(String typed) {
        String address = Text.optionalLine("email", typed, LONGEST_ADDRESS);
        if (!address.isEmpty() && !isAddress(address)) {
            throw RefusedException.invalid(
                    "email", "Give one e-mail address with no name around it, such as name@example.org.");
        }
        return address;
    }

    /**
     * The message is its subject and a link, so it carries no results.
     *
     * @param place relative to the portal's root
     * @param invitationId the invitation that the link is for, with which an unsent message is revoked
     */
    public void send(String recipient, String subject, String place, @Nullable Long invitationId) {
        if (on && !recipient.isEmpty()) {
            sql.update(
                    "insert into mail (recipient, subject, content, invitation_id, attempts, due_at) values (?, ?, ?, ?, 0, ?)",
                    recipient,
                    Text.excerpt(subject),
                    subject + ".\n\n" + portal + place + "\n",
                    invitationId,
                    Instant.now().atOffset(ZoneOffset.UTC));
        }
    }

    String sender() {
        return sender;
    }

    private static boolean isAddress(String text) {
        try {
            InternetAddress address = new InternetAddress(text, true);
            return !address.isGroup() && address.getAddress().equals(text) && text.contains("@");
        } catch (AddressException e) {
            return false;
        }
    }
}
