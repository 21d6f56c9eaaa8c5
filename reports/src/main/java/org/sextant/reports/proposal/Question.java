package org.sextant.reports.proposal;

/** What a new study is for. */
public enum Question {
    COMPARE("Compare suites", "Which sensor suite navigates best?", "Choose two or more suites."),
    CROSSOVER(
            "Find a crossover",
            "Where does one suite overtake the other?",
            "Choose two suites, and the input along which they compete."),
    PASS_LENGTH(
            "Vary pass length",
            "What do longer tracking passes buy?",
            "A profile with no passes is given some to start from."),
    INJECTION(
            "Vary injection accuracy",
            "What does a more accurate injection save?",
            "The budget's initial errors are multiplied by each level."),
    SELECT(
            "Select a suite",
            "Which is the lightest or cheapest suite that meets the requirements?",
            "Each sensor of the chosen suites is a candidate, and sensors of one name are grades of one candidate."),
    SOLVE(
            "Solve for a value",
            "At which value are the requirements just met?",
            "Choose an input, levels on both sides of the answer, and a limit."),
    SWEEP(
            "Sweep anything",
            "How does the result depend on these inputs?",
            "Every combination of the levels is a case.");

    private final String label;
    private final String sentence;
    private final String hint;

    Question(String label, String sentence, String hint) {
        this.label = label;
        this.sentence = sentence;
        this.hint = hint;
    }

    public String label() {
        return label;
    }

    public String sentence() {
        return sentence;
    }

    public String hint() {
        return hint;
    }

    /** Whether the user chooses inputs to vary. */
    public boolean sweeps() {
        return this != COMPARE && this != INJECTION && this != SELECT;
    }
}
