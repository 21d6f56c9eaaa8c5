package org.sextant.reports.figure;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.engine.result.Metric;
import org.sextant.engine.unit.Unit;

/** The small change of English, for captions and computed sentences. */
public final class Words {
    private static final Pattern IDENTIFIER = Pattern.compile("[a-z0-9]+([-_][a-z0-9]+)+");
    private static final Pattern COMMON_WORD_FIRST =
            Pattern.compile("(?s)(?!(Moon|Earth|Sun|Orion|Kalman|Doppler)\\b)\\p{Lu}\\p{Ll}+\\b.*");
    private static final List<String> SMALL_NUMBERS =
            List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");

    private static final Pattern NUMBER_AND_WORD = Pattern.compile("(?<=\\d) ([^\\s,;:()”']*[^\\s,;:()”'.])");

    private static final Pattern LONG_DECIMAL = Pattern.compile("(?<![\\d.])(?=[\\d.]{6})\\d+\\.\\d+(?![\\d.eE])");

    private Words() {}

    /** Joins each number to its unit with a space at which no line breaks. */
    public static String unbroken(String text) {
        return NUMBER_AND_WORD
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        (Unit.find(found.group(1).replace("²", "^2").replace("³", "^3"))
                                                .isPresent()
                                        ? "\u00A0"
                                        : " ")
                                + found.group(1)));
    }

    /** A metric's {@link #metricTitle} for the middle of a sentence. */
    public static String metric(Metric metric) {
        return inSentence(metricTitle(metric));
    }

    /** A metric's title on a chart. A dispersion is named as one, lest it be read as the quantity itself. */
    public static String metricTitle(Metric metric) {
        String title = metric.title();
        if (!metric.of().equals("dispersion") || title.toLowerCase(Locale.ROOT).contains("dispersion")) {
            return title;
        }
        return title.matches("(?s).*(\\b(error|miss|at|of|in|before|after|from)\\b|[,(]).*")
                ? title + " (a dispersion)"
                : title + " dispersion";
    }

    /** A name in the style of a file, such as {@code pass-length}, as words. Any other name stays as it is. */
    public static String plain(String name) {
        return IDENTIFIER.matcher(name).matches() ? name.replaceAll("[-_]", " ") : name;
    }

    /** A name as the heading of a column or an axis. */
    public static String heading(String name) {
        return capitalised(plain(name));
    }

    /** Only a Latin letter is raised: a capital σ would mean something else. */
    public static String capitalised(String text) {
        return text.matches("(?s)[a-z].*") ? text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) : text;
    }

    /** A title for the middle of a sentence. Acronyms and proper names keep their capitals. */
    public static String inSentence(String title) {
        return COMMON_WORD_FIRST.matcher(title).matches()
                ? title.substring(0, 1).toLowerCase(Locale.ROOT) + title.substring(1)
                : title;
    }

    /** A name in a sentence, in quotation marks where it would otherwise run into the words around it. */
    public static String name(String name) {
        return name.matches("\\p{L}\\S*") ? name : "“" + name + "”";
    }

    /** An input's group and label as words for a sentence, such as "camera noise sigma". */
    public static String input(String group, String label) {
        List<String> groups = List.of(group.split(" › ", -1));
        return Stream.concat(groups.stream().skip(Math.max(1, groups.size() - 1)), Stream.of(label.split(" › ")))
                .map(Words::inSentence)
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** An input's value for a reader: a list loses its brackets, three equal sizes are said once, and a minus sign cannot end a line. */
    public static String value(String typed) {
        return typed.replaceFirst("^\\[([-\\d][^,]*), \\1, \\1]$", "$1 per axis")
                .replaceFirst("^\\[([^\\[\\]]+)]$", "$1")
                .replaceAll("(?<=^|[ \\[])-(?=\\d)", "−");
    }

    /** The size of an error for a sentence: as {@link #value}, with long numbers rounded and powers raised. */
    public static String size(String typed) {
        return LONG_DECIMAL
                .matcher(value(typed))
                .replaceAll(found -> Numbers.rough(Double.parseDouble(found.group())))
                .replaceAll("(?<=\\d[eE])-(?=\\d)", "−")
                .replaceAll("\\^2(?![\\d.])", "²")
                .replaceAll("\\^3(?![\\d.])", "³");
    }

    /** A trajectory file's name and span, to the second, with its digest on a line of its own. */
    public static String trajectoryFile(String source) {
        return source.replaceAll("(\\d{4}-\\d\\d-\\d\\d)T(\\d\\d:\\d\\d:\\d\\d)(\\.\\d+)?Z", "$1 $2 UTC")
                .replace(", SHA-256 ", "\nSHA-256 ");
    }

    /** Such as "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Such as "a, b and 7 more". */
    public static String list(List<String> items, int most) {
        return items.size() <= most
                ? list(items)
                : String.join(", ", items.subList(0, most - 1)) + " and " + number(items.size() - most + 1) + " more";
    }

    /** Such as "one case", "three cases" or "1,200 cases". */
    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** In words below ten. */
    public static String number(long count) {
        return count < SMALL_NUMBERS.size() ? SMALL_NUMBERS.get((int) count) : Numbers.exact((double) count);
    }

    /** How one value stands to another: "12.5% more", "3.1% less" or "40 times as much". */
    public static String relative(double value, double reference) {
        double ratio = value / reference;
        if (!Double.isFinite(ratio)) {
            return value == reference ? "the same" : "up from zero";
        }
        if (ratio >= 2) {
            return Numbers.rough(ratio) + " times as much";
        }
        String percent = Math.abs(ratio - 1) < 0.0005 ? "under 0.1%" : Numbers.share(Math.abs(ratio - 1));
        return percent + (ratio < 1 ? " less" : " more");
    }

    /** At most that many characters, on one line, for a label. */
    public static String shortened(String text, int most) {
        String line = text.replaceAll("\\s+", " ");
        return line.codePointCount(0, line.length()) <= most
                ? line
                : line.substring(0, line.offsetByCodePoints(0, most - 1)) + "…";
    }
}
