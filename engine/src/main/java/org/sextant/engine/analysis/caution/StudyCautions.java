package org.sextant.engine.analysis.caution;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.sextant.engine.result.Caution;

/** The cautions of a study's cases, each told once, with the cases that have it. */
public final class StudyCautions {
    private static final int MOST = 100;
    private static final int MOST_NAMED = 3;

    /** A number with any unit of length: cautions that differ only in these are one. */
    private static final Pattern FIGURE = Pattern.compile("\\d[\\d.e-]*( k?m\\b)?");

    private record Occurrences(Caution first, List<String> cases, Set<String> wordings) {}

    private final Map<String, Occurrences> found = new LinkedHashMap<>();
    private int cases;

    public void add(String caseName, List<Caution> ofCase) {
        cases++;
        for (Caution caution : ofCase) {
            Occurrences same = found.computeIfAbsent(
                    caution.path() + " " + FIGURE.matcher(caution.message()).replaceAll(""),
                    first -> new Occurrences(caution, new ArrayList<>(), new HashSet<>()));
            same.cases().add(caseName);
            same.wordings().add(caution.message());
        }
    }

    public List<Caution> list() {
        return found.values().stream().limit(MOST).map(this::describe).toList();
    }

    private Caution describe(Occurrences each) {
        List<String> names = each.cases();
        Caution first = each.first();
        if (each.wordings().size() > 1) {
            String whose = " These are the figures of '" + names.get(0) + "', one of " + names.size() + " such cases.";
            return new Caution(first.path(), first.message() + whose, null);
        }
        if (names.size() == cases) {
            return first;
        }
        if (names.size() == 1) {
            return new Caution(first.path(), first.message(), names.get(0));
        }
        String named = names.size() > MOST_NAMED ? ", such as '" + names.get(0) : ": '" + String.join("', '", names);
        String which = " This holds for " + names.size() + " of the " + cases + " cases" + named + "'.";
        return new Caution(first.path(), first.message() + which, null);
    }
}
