package org.sextant.domain;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Primary;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.DelegatingPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;

/** The domain with no screens, on a clock that tests can move. It carries no annotation that a component scan would find. */
@EnableAutoConfiguration
@Import(DomainConfiguration.class)
public class TestPortal {
    public static final String PASSWORD = "correct horse battery";

    public static ConfigurableApplicationContext start(Path data, String... settings) {
        return new SpringApplicationBuilder(TestPortal.class)
                .properties(TestDatabase.at(data))
                .properties("sextant.samples=none")
                .properties(settings)
                .run();
    }

    /** Hashing at full strength would take most of the tests' time. */
    @Bean
    @Primary
    PasswordEncoder quickPasswords() {
        return new DelegatingPasswordEncoder("bcrypt", Map.of("bcrypt", new BCryptPasswordEncoder(4)));
    }

    @Bean
    @Primary
    MovableClock movableClock() {
        return new MovableClock();
    }

    public static final class MovableClock extends Clock {
        private final AtomicReference<Duration> ahead = new AtomicReference<>(Duration.ZERO);
        private final Instant start = Instant.now().truncatedTo(ChronoUnit.SECONDS);

        public void advance(Duration step) {
            ahead.accumulateAndGet(step, Duration::plus);
        }

        @Override
        public Instant instant() {
            return start.plus(ahead.get());
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            throw new UnsupportedOperationException();
        }
    }
}
