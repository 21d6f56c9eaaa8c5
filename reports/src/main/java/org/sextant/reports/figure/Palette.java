package org.sextant.reports.figure;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Colours that stay apart for colour-blind readers (Okabe and Ito's, then three of Tol's), on light and on dark. */
public final class Palette {
    private static final List<String> COLOURS =
            List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#AA4499", "#999933", "#44AA99");
    private static final int CLEAREST = 6;
    private static final List<String> RAMP = List.of("#6A51B5", "#2B83BA", "#2FAE8F", "#E3B029");

    /** For the odd name among steps. The ramp has neither. */
    private static final List<String> OFF_THE_RAMP = List.of("#CC79A7", "#D55E00");

    private static final int FEWEST_STEPS = 3;

    /** A name that starts with a number, such as "1.5 h", "0.5×" or "3x errors". */
    private static final Pattern STEP = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) ?(\\D.*|)");

    /** How many colours there are before they repeat. */
    public static final int SIZE = COLOURS.size();

    /** Requirement lines. */
    public static final String LIMIT = "#CC3311";
    /** Burn marks, discs and anything else that is only context. */
    public static final String NEUTRAL = "#7F8891";
    /** The low end of an input's range. */
    public static final String LOW = "#0072B2";
    /** The high end of an input's range. */
    public static final String HIGH = "#E69F00";

    private final Map<String, String> colours;

    private Palette(Map<String, String> colours) {
        this.colours = colours;
    }

    /** The colour at a position, from 0. Colours repeat after nine. */
    public static String at(int position) {
        return COLOURS.get(position % COLOURS.size());
    }

    /** A blue from nearly white, at 0, to the darkest on which red text can still be read, at 1. */
    public static String shade(double fraction) {
        return String.format(
                Locale.ROOT,
                "#%02X%02X%02X",
                Math.round(247 - 97 * fraction),
                Math.round(251 - 53 * fraction),
                Math.round(255 - 21 * fraction));
    }

    /** From violet through teal to amber, for levels that are steps along a scale. Each is lighter than the one before. */
    public static Palette ordered(List<String> smallestFirst) {
        Map<String, String> colours = new HashMap<>();
        for (int step = 0; step < smallestFirst.size(); step++) {
            double place = (RAMP.size() - 1.0) * step / Math.max(1, smallestFirst.size() - 1);
            int below = Math.min((int) place, RAMP.size() - 2);
            colours.put(smallestFirst.get(step), blend(RAMP.get(below), RAMP.get(below + 1), place - below));
        }
        return new Palette(colours);
    }

    /** Ordered where the names differ only in their number, but for one or two. Otherwise by name. */
    public static Palette forLevels(List<String> names) {
        List<Matcher> steps = names.stream()
                .map(STEP::matcher)
                .filter(Matcher::matches)
                .collect(Collectors.groupingBy(step -> step.group(2), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        int odd = names.size() - steps.size();
        if (odd > (steps.size() < FEWEST_STEPS ? 0 : OFF_THE_RAMP.size())) {
            return byName(names);
        }
        Map<String, String> colours = new HashMap<>(ordered(steps.stream()
                        .sorted(Comparator.comparingDouble(step -> Double.parseDouble(step.group(1))))
                        .map(Matcher::group)
                        .toList())
                .colours);
        Iterator<String> spare = OFF_THE_RAMP.iterator();
        names.forEach(name -> colours.computeIfAbsent(name, other -> spare.next()));
        return new Palette(colours);
    }

    /** The colour that lies that share of the way from one to another. */
    public static String blend(String from, String to, double share) {
        return IntStream.of(1, 3, 5)
                .mapToObj(at -> String.format(
                        Locale.ROOT,
                        "%02X",
                        Math.round((1 - share) * Integer.parseInt(from, at, at + 2, 16)
                                + share * Integer.parseInt(to, at, at + 2, 16))))
                .collect(Collectors.joining("", "#", ""));
    }

    /** Colours in the palette's order. */
    public static Palette inOrder(List<String> names) {
        Map<String, String> colours = new HashMap<>();
        names.forEach(name -> colours.putIfAbsent(name, at(colours.size())));
        return new Palette(colours);
    }

    /**
     * Colours that follow from the names themselves, so that a suite keeps its colour from study to study. Where two
     * names ask for one colour, the later in the alphabet takes the next free one.
     */
    public static Palette byName(List<String> names) {
        List<String> sorted = names.stream().distinct().sorted().toList();
        if (sorted.size() > CLEAREST) {
            return inOrder(names);
        }
        Map<String, String> colours = new HashMap<>();
        for (String name : sorted) {
            int position = Math.floorMod(name.hashCode(), CLEAREST);
            while (colours.containsValue(at(position))) {
                position = (position + 1) % CLEAREST;
            }
            colours.put(name, at(position));
        }
        return new Palette(colours);
    }

    /** Such as {@code #0072B2}. A name that the palette was not made for is grey. */
    public String of(String name) {
        return colours.getOrDefault(name, NEUTRAL);
    }
}
