package org.sextant.ui.editor;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.parameter.Input;
import org.sextant.ui.form.NodeHandle;

/** Finds where a study's text holds an input of one of its cases, which may be in a factor's level, a case or a candidate. */
final class InputLocator {
    private static final Pattern LEVEL = Pattern.compile("(?s)(.+?) = (.+)");
    private static final String SWEEP = "each level of ";

    private InputLocator() {}

    /** {@code appliesTo} is as {@link Input} has it. */
    static Address locate(Mapping study, Address input, String appliesTo) {
        if (appliesTo.startsWith(SWEEP)) {
            return Address.of("factors", appliesTo.substring(SWEEP.length()), "levels");
        }
        if (!appliesTo.isEmpty() && study.at(Address.of("cases", appliesTo)).orElse(null) instanceof Mapping listed) {
            Set<String> set = listed.child("set").orElse(null) instanceof Mapping settings
                    ? settings.entries().keySet()
                    : Set.of();
            return set.stream()
                    .filter(key -> input.startsWith(Address.parse(key)))
                    .findFirst()
                    .map(key -> within(
                            Address.of("cases", appliesTo, "set", key),
                            input,
                            Address.parse(key).segments().size()))
                    .orElse(Address.of("cases", appliesTo));
        }
        Matcher level = LEVEL.matcher(appliesTo);
        if (!level.matches()) {
            return input;
        }
        if (study.at(Address.of("factors", level.group(1))).orElse(null) instanceof Mapping factor) {
            Address sets =
                    Address.parse(LevelsEditor.target(NodeHandle.root(Address.ROOT, () -> factor, changed -> {})));
            return within(
                    Address.of("factors", level.group(1), "levels", level.group(2)),
                    input,
                    sets.segments().size());
        }
        return within(
                Address.of("selection", "candidates", level.group(1), "grades"),
                input,
                Address.of("suite", "sensors").segments().size());
    }

    private static Address within(Address holder, Address input, int skipped) {
        return input.segments().stream().skip(skipped).reduce(holder, Address::then, (one, other) -> other);
    }
}
