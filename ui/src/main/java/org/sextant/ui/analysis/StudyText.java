package org.sextant.ui.analysis;

import java.util.regex.Pattern;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;

/** Edits one key of a study's text. */
final class StudyText {

    private StudyText() {}

    /** Sets a top-level key. The rest of the text keeps its comments and layout, where its style allows. */
    static String with(String text, String key, Node value) {
        Mapping before = read(text);
        Mapping wanted = before.put(key, value);
        if (wanted.content().equals(before.content())) {
            return text;
        }
        String without = Pattern.compile("(?m)^" + key + ":.*+(\\R[ -].*+)*+\\R?")
                .matcher(text)
                .replaceFirst("");
        String edited = without.stripTrailing() + "\n" + Yaml.write(Mapping.EMPTY.put(key, value));
        try {
            return read(edited).content().equals(wanted.content()) ? edited : Yaml.write(wanted);
        } catch (InvalidInputException e) {
            return Yaml.write(wanted);
        }
    }

    private static Mapping read(String text) {
        return Yaml.read(new Source("", text));
    }
}
