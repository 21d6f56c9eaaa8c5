package org.sextant.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sextant.ui.release.Release;
import org.sextant.ui.release.SchemaFields;

class ReleasedCommandsTest {
    private static final Pattern USAGE = Pattern.compile("(?m)^(?=Usage: sextant )");

    /** A line of help that starts with an option or an argument, and not with the rest of a description. */
    private static final Pattern ENTRY = Pattern.compile("(?m)^ {2,6}(?:(-\\w), )?(--[\\w-]+=?|\\[?[A-Z]+)");

    /** Runs a command that must succeed, and gives what it printed. */
    static String sextant(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Commands.execute(
                new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), UTF_8, false),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        assertThat(status).as("%s", err).isZero();
        return out.toString();
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void everyCommandStillHasEveryOptionAndArgument(Release release) throws IOException {
        Map<String, String> helps = USAGE.splitAsStream(release.text("help.txt"))
                .collect(Collectors.toMap(help -> help.split(" ", 4)[2], help -> help));

        assertThat(helps).containsKeys("serve", "run");
        helps.forEach((command, help) ->
                release.assertKept(entries(command, help), entries(command, sextant(command, "--help"))));
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void aStudyFileStillTakesEveryKeyAndChoice(Release release) throws IOException {
        release.assertKept(
                SchemaFields.ofSchema(release.json("schema.json.gz")),
                SchemaFields.ofSchema(new ObjectMapper().readTree(sextant("schema"))));
    }

    private static Set<String> entries(String command, String help) {
        return ENTRY.matcher(help)
                .results()
                .flatMap(entry -> Stream.concat(Stream.ofNullable(entry.group(1)), Stream.of(entry.group(2))))
                .map(entry -> command + " " + entry)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
