package org.sextant.ui.widget;

import static org.sextant.ui.widget.Widgets.span;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Paragraph;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sextant.reports.figure.Words;

/** A computed answer, with its first sentence set large. */
public final class Headline extends Paragraph {
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.)(?= \\p{Lu})");

    /** A short name such as star-horizon, which reads badly when a line breaks at its hyphen. */
    private static final Pattern HYPHENATED = Pattern.compile("\\b\\w{1,12}-\\w{1,12}\\b");

    public Headline(String sentences) {
        addClassName("headline");
        String[] parts = SENTENCE_END.split(Words.unbroken(sentences), 2);
        Matcher name = HYPHENATED.matcher(parts[0]);
        int from = 0;
        while (name.find()) {
            add(new Text(parts[0].substring(from, name.start())), span("nowrap", name.group()));
            from = name.end();
        }
        add(new Text(parts[0].substring(from)));
        if (parts.length > 1) {
            add(span("rest", parts[1]));
        }
    }
}
