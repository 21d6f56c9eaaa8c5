package org.sextant.engine.document;

import java.util.List;
import java.util.stream.Stream;

/**
 * The path to a value, such as {@code mission.burns.OTC-1.at}. An item of a list is named by its {@code name} or
 * {@code id}, or else by its position, counted from 1.
 */
public record Address(List<String> segments) {
    public static final Address ROOT = new Address(List.of());

    public Address {
        segments = List.copyOf(segments);
    }

    public static Address of(String... segments) {
        return new Address(List.of(segments));
    }

    /** Splits at the points. */
    public static Address parse(String text) {
        Stream<String> segments = Stream.of(text.split("\\.", -1)).map(String::strip);
        return text.isBlank() ? ROOT : new Address(segments.toList());
    }

    public Address then(String segment) {
        return then(of(segment));
    }

    public Address then(Address more) {
        return new Address(
                Stream.concat(segments.stream(), more.segments.stream()).toList());
    }

    public boolean isRoot() {
        return segments.isEmpty();
    }

    /** Whether this is the other address or lies beneath it. */
    public boolean startsWith(Address other) {
        return segments.size() >= other.segments.size()
                && segments.subList(0, other.segments.size()).equals(other.segments);
    }

    /** Without the first {@code count} segments. */
    public Address skip(int count) {
        return new Address(segments.subList(count, segments.size()));
    }

    /** Without the last segment. */
    public Address parent() {
        return new Address(segments.subList(0, segments.size() - 1));
    }

    public String first() {
        return segments.get(0);
    }

    public String last() {
        return segments.get(segments.size() - 1);
    }

    @Override
    public String toString() {
        return String.join(".", segments);
    }
}
