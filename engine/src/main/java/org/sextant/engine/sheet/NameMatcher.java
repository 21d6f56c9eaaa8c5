package org.sextant.engine.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.sheet.Prompt.Option;
import org.sextant.engine.sheet.Prompt.Standing;
import org.sextant.engine.unit.Dimension;

/** Suggests which input a team's own name stands for, by the words that the two share. */
final class NameMatcher {
    private static final Set<String> FILLER =
            Set.of("error uncertainty accuracy sigma std dev of the in per each or axis track at on".split(" "));
    private static final Map<String, String> SYNONYMS = synonyms(
            "dispersion injection insertion delivery",
            "knowledge navigation nav estimate estimation",
            "position pos",
            "velocity vel",
            "engine thruster burn manoeuvre maneuver execution",
            "pointing direction",
            "misalignment alignment boresight",
            "accelerometer accel",
            "density psd",
            "interval period",
            "constant tau",
            "x radial r",
            "y transverse along alongtrack intrack downrange downtrack tangential t",
            "z normal cross crosstrack crossrange n");
    private static final Set<String> AXES = Set.of("x", "y", "z");
    private static final double SET_BONUS = 0.1;

    private final List<Candidate> candidates;

    /**
     * @param own the words that name the input itself
     * @param around those of the groups that hold it
     * @param names the whole names that leave no doubt
     */
    private record Candidate(Entry entry, Set<String> own, Set<String> around, Set<String> names) {}

    /** The score is comparable between the names of one table. */
    record Match(String address, Standing standing, double score) {
        static final Match NONE = new Match(Prompt.NONE, Standing.SUGGESTED, 0);
    }

    NameMatcher(List<Entry> entries) {
        candidates = entries.stream().map(NameMatcher::candidate).toList();
    }

    /** A new list, which the caller may add to. */
    List<Option> options() {
        List<Option> options = new ArrayList<>(List.of(new Option(Prompt.NONE, "Leave out")));
        for (Candidate candidate : candidates) {
            Entry entry = candidate.entry();

            options.add(new Option(entry.address(), entry.words() + (entry.isWholeVector() ? " › every axis" : "")));
        }
        return options;
    }

    /** Two inputs that fit equally well give no suggestion. {@code context} is the group under which the name stands. */
    Match match(String name, String context, Optional<Dimension> dimension) {
        String whole = Heading.fold(name);
        List<Candidate> named =
                candidates.stream().filter(each -> each.names().contains(whole)).toList();
        if (named.size() == 1) {
            return new Match(named.get(0).entry().address(), Standing.STATED, Double.MAX_VALUE);
        }
        Set<String> words = words(name);
        Set<String> hints = words(context);
        List<Match> best = candidates.stream()
                .filter(each -> dimension.isEmpty() || measures(each.entry(), dimension.get()))
                .map(each -> new Match(each.entry().address(), Standing.SUGGESTED, score(each, words, hints)))
                .filter(each -> each.score() > 0)
                .sorted(Comparator.comparingDouble(Match::score).reversed())
                .toList();
        boolean tied = best.size() > 1 && best.get(0).score() - best.get(1).score() < 1e-9;
        return best.isEmpty() || tied ? Match.NONE : best.get(0);
    }

    private static boolean measures(Entry entry, Dimension dimension) {
        Type type = entry.cellType();
        return type instanceof Type.Amount amount
                ? amount.dimension() == dimension
                : dimension == Dimension.RATIO || (dimension == Dimension.DURATION && type instanceof Type.Time);
    }

    private static double score(Candidate candidate, Set<String> words, Set<String> hints) {
        Set<String> own = candidate.own();
        // A total over the axes is no axis's sigma, and a row for one axis is no other's.
        boolean vector = candidate.entry().type() instanceof Type.Vector;
        boolean otherAxis = AXES.stream().anyMatch(axis -> words.contains(axis) != own.contains(axis));
        if (vector && (words.contains("rss") || words.contains("total") || otherAxis)) {
            return 0;
        }
        double named = share(own, word -> words.contains(word) || hints.contains(word));
        double explained =
                share(words, word -> own.contains(word) || candidate.around().contains(word));
        if (named < 0.5 || explained < 0.5 || Collections.disjoint(own, words)) {
            return 0;
        }
        double bonus = candidate.entry().value().isEmpty() ? 0 : SET_BONUS;
        return named + 2 * explained + share(hints, candidate.around()::contains) + bonus;
    }

    private static double share(Set<String> words, Predicate<String> test) {
        return words.stream().filter(test).count() / (double) Math.max(1, words.size());
    }

    private static Candidate candidate(Entry entry) {
        Set<String> own = words(entry.label());
        List<String> group = entry.group();
        // A disturbance's size goes by the disturbance's name.
        if (Set.of("Sigma", "Density").contains(entry.label()) && !group.isEmpty()) {
            own = words(group.get(group.size() - 1));
        }
        Stream<String> names = Stream.of(entry.address(), entry.address().replaceFirst("\\.sigma$", ""), entry.words());
        Set<String> folded = names.map(Heading::fold).collect(Collectors.toSet());
        return new Candidate(entry, own, words(entry.words()), folded);
    }

    private static Set<String> words(String text) {
        String parted = SigmaText.of(text).words().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
        return Stream.of(Heading.fold(parted).split(" "))
                .map(word -> word.length() > 3 && !word.matches(".*[ais]s") ? word.replaceFirst("s$", "") : word)
                .filter(word -> !word.isEmpty() && !FILLER.contains(word))
                .map(word -> SYNONYMS.getOrDefault(word, word))
                .collect(Collectors.toSet());
    }

    /** In each line, the later words stand for the first. */
    private static Map<String, String> synonyms(String... lines) {
        Map<String, String> synonyms = new HashMap<>();
        for (String line : lines) {
            List<String> words = List.of(line.split(" "));
            words.forEach(word -> synonyms.put(word, words.get(0)));
        }
        return Map.copyOf(synonyms);
    }
}
