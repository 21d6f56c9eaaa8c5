package org.sextant.engine.sheet;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sextant.engine.sheet.Prompt.Option;
import org.sextant.engine.unit.Digits;

/**
 * Words with any sigma level taken out of them, as {@code m (3σ)} is {@code m} at 3.
 *
 * @param level empty if there was none
 */
record SigmaText(String words, String level) {
    static final List<Option> LEVELS = List.of(new Option("1", "1σ"), new Option("2", "2σ"), new Option("3", "3σ"));

    /** A code page without σ saves it as a question mark. */
    private static final Pattern LEVEL = Pattern.compile(
            "(?iu)(?:^|[ ,_(\\[@]) ?[(\\[]?(\\d{1,2}(?:[.,]\\d{1,3})?)[ _-]?(?:sigmas?|sig|σ|\\?)(?![a-z])[)\\]]?");

    static SigmaText of(String text) {
        String plain = CellValue.plain(text);
        Matcher level = LEVEL.matcher(plain);
        if (!level.find()) {
            return new SigmaText(plain, "");
        }
        double sigmas = Double.parseDouble(level.group(1).replace(',', '.'));
        return new SigmaText(level.replaceFirst(" ").strip(), Digits.significant(sigmas, 5));
    }
}
