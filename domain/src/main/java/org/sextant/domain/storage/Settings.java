package org.sextant.domain.storage;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.core.env.PropertyResolver;

/** Reads settings that have limits, and refuses a wrong one by name. */
record Settings(PropertyResolver given) {
    /** The limits are written as the setting is, such as {@code 10m}. */
    Optional<Duration> duration(String name, String least, String most) {
        return Optional.ofNullable(given.getProperty(name)).map(text -> {
            String refusal = name + " cannot be '" + text + "'. Give a time from " + least + " to " + most
                    + ", in s, m, h or d.";
            try {
                Duration time = parse(text);
                if (time.compareTo(parse(least)) < 0 || time.compareTo(parse(most)) > 0) {
                    throw new StorageException(refusal);
                }
                return time;
            } catch (IllegalArgumentException e) {
                throw new StorageException(refusal, e);
            }
        });
    }

    Optional<Integer> count(String name, int most) {
        return Optional.ofNullable(given.getProperty(name)).map(text -> {
            int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
            if (count < 1 || count > most) {
                throw new StorageException(name + " cannot be '" + text + "'. Give a number from 1 to " + most + ".");
            }
            return count;
        });
    }

    private static Duration parse(String text) {
        return DurationStyle.detectAndParse(text, ChronoUnit.SECONDS);
    }
}
