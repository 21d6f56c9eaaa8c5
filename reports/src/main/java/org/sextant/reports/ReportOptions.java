package org.sextant.reports;

import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sextant.reports.figure.Units;
import org.sextant.reports.office.Page;
import org.sextant.reports.office.WordTemplate;

/** The author's choices for a report. Immutable: each {@code with} method gives a changed copy. */
public final class ReportOptions {
    /** The longest recommendation, in characters. */
    public static final int MAX_RECOMMENDATION = 20_000;

    /** The largest template, in bytes. */
    public static final int MAX_TEMPLATE_BYTES = WordTemplate.MAX_BYTES;

    /** A short Word report for a board and a whole workbook, in the study's own units, on A4. */
    public static final ReportOptions DEFAULT = new ReportOptions(null, Set.of(), Units.AS_TYPED, Paper.A4, "", null);

    private final @Nullable Set<Section> sections;
    private final Set<String> cases;
    private final Units units;
    private final Paper paper;
    private final String recommendation;
    private final @Nullable WordTemplate template;

    /** What may be left out. The answer with its cautions, the sign-offs and the run's identity always stay. */
    public enum Section {
        REQUIREMENTS("Requirement compliance"),
        CASES("Comparison of cases"),
        TRADE_SPACE("The trade space"),
        DELTA_V("ΔV"),
        DRIVERS("What drives the result"),
        ALLOCATION("Requirement allocation"),
        MONTE_CARLO("Monte Carlo check"),
        HISTORIES("Errors over time"),
        TRAJECTORY("Trajectory"),
        PUBLISHED("Published figures"),
        INPUTS("Inputs"),
        METHOD("Method and its limits");

        private final String label;

        Section(String label) {
            this.label = label;
        }

        /** Its heading in the Word report. */
        public String label() {
            return label;
        }
    }

    /** The size of a page. */
    public enum Paper {
        A4,
        LETTER;

        public String label() {
            return this == A4 ? "A4" : "Letter";
        }
    }

    private ReportOptions(
            @Nullable Set<Section> sections,
            Set<String> cases,
            Units units,
            Paper paper,
            String recommendation,
            @Nullable WordTemplate template) {
        this.sections = sections;
        this.cases = cases;
        this.units = units;
        this.paper = paper;
        this.recommendation = recommendation;
        this.template = template;
    }

    /** These sections and no others, each in full. */
    public ReportOptions withSections(Collection<Section> chosen) {
        return new ReportOptions(Set.copyOf(chosen), cases, units, paper, recommendation, template);
    }

    /** The cases to tabulate and show in detail, by name. None means all. The answer always covers the whole run. */
    public ReportOptions withCases(Collection<String> names) {
        return new ReportOptions(sections, Set.copyOf(names), units, paper, recommendation, template);
    }

    public ReportOptions withUnits(Units chosen) {
        return new ReportOptions(sections, cases, chosen, paper, recommendation, template);
    }

    public ReportOptions withPaper(Paper chosen) {
        return new ReportOptions(sections, cases, units, chosen, recommendation, template);
    }

    /**
     * The author's own words, which follow the computed answer and are marked as not reviewed.
     *
     * @throws IllegalArgumentException if they are longer than {@link #MAX_RECOMMENDATION}
     */
    public ReportOptions withRecommendation(String text) {
        if (text.length() > MAX_RECOMMENDATION) {
            throw new IllegalArgumentException("A recommendation may have at most " + MAX_RECOMMENDATION
                    + " characters, and this one has " + text.length() + ".");
        }
        return new ReportOptions(sections, cases, units, paper, text.strip(), template);
    }

    /**
     * A .docx or .dotx whose styles, page set-up, headers and footers the Word report takes.
     *
     * @throws IllegalArgumentException with a message for the user, if the file is too large or cannot be read
     */
    public ReportOptions withTemplate(byte[] file) {
        return new ReportOptions(sections, cases, units, paper, recommendation, WordTemplate.of(file));
    }

    boolean has(Section section) {
        return sections == null || sections.contains(section);
    }

    /** Whether no sections were chosen, so that the Word report has only the gist of each. */
    boolean isShort() {
        return sections == null;
    }

    Set<String> cases() {
        return cases;
    }

    Units units() {
        return units;
    }

    Page page() {
        return paper == Paper.A4 ? Page.A4 : Page.LETTER;
    }

    String recommendation() {
        return recommendation;
    }

    @Nullable
    WordTemplate template() {
        return template;
    }
}
