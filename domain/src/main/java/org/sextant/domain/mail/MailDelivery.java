package org.sextant.domain.mail;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.mail.MailException;
import org.springframework.mail.MailSendException;
import org.springframework.mail.MailSender;
import org.springframework.mail.SimpleMailMessage;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Hands the outbox's messages to the mail server, on a thread of its own. One stays until it is taken, or its address is refused for good. */
@Component
class MailDelivery {
    private static final Logger LOG = LoggerFactory.getLogger(MailDelivery.class);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

    /** Longer than the mail server is waited for, so that another portal does not send the same message meanwhile. */
    private static final Duration CLAIM = Duration.ofMinutes(2);

    private static final int PERMANENT_FAILURE = 500;

    private record PendingMessage(long id, String recipient, String subject, String content, int attempts) {}

    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("mail-"));
    private final JdbcTemplate sql;
    private final Outbox outbox;
    private final ObjectProvider<MailSender> server;

    MailDelivery(DataSource database, Outbox outbox, ObjectProvider<MailSender> server) {
        this.sql = new JdbcTemplate(database);
        this.outbox = outbox;
        this.server = server;
    }

    @EventListener(ContextRefreshedEvent.class)
    void start() {
        if (outbox.isOn()) {
            var unused = thread.scheduleWithFixedDelay(this::deliver, 1, 1, TimeUnit.SECONDS);
        }
    }

    @EventListener(ContextClosedEvent.class)
    void stop() {
        thread.shutdown();
    }

    private void deliver() {
        try {
            for (PendingMessage mail : sql.query(
                    "select id, recipient, subject, content, attempts from mail where due_at <= ? order by id fetch first 50 rows only",
                    (row, number) -> new PendingMessage(
                            row.getLong(1), row.getString(2), row.getString(3), row.getString(4), row.getInt(5)),
                    after(Duration.ZERO))) {
                if (!thread.isShutdown()
                        && sql.update(
                                        "update mail set attempts = attempts + 1, due_at = ? where id = ? and attempts = ?",
                                        after(CLAIM),
                                        mail.id(),
                                        mail.attempts())
                                == 1) {
                    deliver(mail);
                }
            }
        } catch (RuntimeException e) {
            LOG.debug("The outbox could not be read", e);
        }
    }

    private void deliver(PendingMessage mail) {
        var message = new SimpleMailMessage();
        message.setFrom(outbox.sender());
        message.setTo(mail.recipient());
        message.setSubject(mail.subject());
        message.setText(mail.content());
        try {
            server.getObject().send(message);
        } catch (MailException failure) {
            String cause = failure.getMostSpecificCause().getMessage();
            if (!isRefusedForGood(failure)) {
                Duration wait =
                        Collections.min(List.of(LONGEST_WAIT, Duration.ofSeconds(1L << Math.min(mail.attempts(), 10))));
                LOG.warn(
                        "The mail server did not take a message, which is tried again in {} s: {}",
                        wait.toSeconds(),
                        cause);
                sql.update("update mail set due_at = ? where id = ?", after(wait), mail.id());
                return;
            }
            LOG.warn("The mail server refuses the address {}, so its message is dropped: {}", mail.recipient(), cause);
        }
        sql.update("delete from mail where id = ?", mail.id());
    }

    /** Only "no such mailbox" counts. A server that refuses to relay has a setting that someone can put right. */
    private static boolean isRefusedForGood(MailException failure) {
        return failure instanceof MailSendException sending
                && Stream.of(sending.getMessageExceptions())
                        .map(Throwable::getCause)
                        .anyMatch(cause -> cause instanceof SMTPAddressFailedException refusal
                                && refusal.getReturnCode() >= PERMANENT_FAILURE
                                && String.valueOf(refusal.getMessage()).contains("5.1."));
    }

    private OffsetDateTime after(Duration wait) {
        return Instant.now().plus(wait).atOffset(ZoneOffset.UTC);
    }
}
