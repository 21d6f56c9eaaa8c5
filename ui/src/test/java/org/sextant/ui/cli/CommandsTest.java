package org.sextant.ui.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private static final String STUDY = """
            sextant: 1
            title: A coast
            mission:
              epoch: 2027-03-14T00:00:00 UTC
              trajectory: {type: elements, centre: moon, semi-major-axis: 2500 km, eccentricity: 0, true-anomaly: 180 deg}
              end: 3 h
            suite: {}
            budget:
              initial: {knowledge: {position: [1 km, 1 km, 1 km], velocity: [1 m/s, 1 m/s, 1 m/s]}}
            factors:
              - {name: eccentricity, sets: mission.trajectory.eccentricity, levels: [0, 0.1]}
            metrics:
              - {id: error, title: Position error, of: navigation-error, quantity: position-rss, at: end, unit: km}
            """;
    private static final String THROUGH_THE_MOON = STUDY.replace("[0, 0.1]", "[0, 0.6]");

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int sextant(Object... arguments) {
        Terminal terminal = new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), UTF_8, false);
        int status = Commands.execute(
                terminal, Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        assertThat(err.toString()).doesNotContain("Exception", "\tat ");
        return status;
    }

    private Path study(String text) throws IOException {
        return Files.writeString(folder.resolve("study.yaml"), text);
    }

    @Test
    void aWorkbookComesBackUnchangedAndNeverReplacesAFile() throws IOException {
        Path budget = Path.of("../sample-studies/library/orion-em1-budget.yaml");
        Path workbook = folder.resolve("budget.xlsx");

        assertThat(sextant("workbook", budget, "--save", workbook)).isZero();
        assertThat(sextant("workbook", budget, "--save", workbook)).isEqualTo(2);
        assertThat(sextant("import-table", workbook, "--into", budget)).isZero();
        assertThat(out.toString()).isEqualToNormalizingNewlines(Files.readString(budget));
    }

    @Test
    void runPrintsWhatIfAndAMistunedFiltersBelief() throws IOException {
        String mistuned = STUDY.replace(
                "factors:",
                "  disturbances: [{name: vent, type: white-noise, density: 1 m^2/s^3, filter: ignored}]\nbreakdown: all\nfactors:");

        assertThat(sextant("run", study(mistuned), "--out", folder.resolve("out")))
                .isZero();

        assertThat(out.toString())
                .contains("What if one source changed: position error", "Halved", "What the filter believes: ");
    }

    @Test
    void aStudyThatNamesATableIsToldHowToUseIt() throws IOException {
        Files.writeString(folder.resolve("ours.csv"), "name,value");

        assertThat(sextant("check", study(STUDY.replace("suite: {}", "suite: ours.csv"))))
                .isEqualTo(2);
        assertThat(err.toString()).contains("suite: A table cannot be named here", "import-table");
    }

    @Test
    void aTableIsImportedOnlyOnceItsGuessesAreAccepted() throws IOException {
        Path table = Files.writeString(folder.resolve("cases.csv"), "Case;End (h)\nshort;1,5\nlong;6\n");
        Path saved = folder.resolve("cases.yaml");

        assertThat(sextant("import-table", table, "--into", study(STUDY), "--save", saved))
                .isEqualTo(2);
        assertThat(err.toString()).contains("input.B", "'mission.end' is suggested");
        assertThat(saved).doesNotExist();
        assertThat(sextant("import-table", table, "--into", study(STUDY), "--save", saved, "--accept"))
                .isZero();
        assertThat(saved).content().contains("mission.end: 1.5 h").doesNotContain("factors");
    }

    @Test
    void checkAndRunPrintCautionsAndTheResultsHoldThem() throws IOException {
        Path study = study(STUDY.replace(
                "suite: {}", "suite: {sensors: [{name: radar, type: altimeter, interval: 10 min, noise: 1 %}]}"));
        String caution = "Caution at suite.sensors.radar: 'radar' never measures: the vehicle is too high.";

        assertThat(sextant("check", study)).isZero();
        assertThat(out.toString()).containsOnlyOnce(caution);
        out.getBuffer().setLength(0);
        assertThat(sextant("run", study, "--out", folder.resolve("out"))).isZero();
        assertThat(out.toString()).containsOnlyOnce(caution);
        assertThat(folder.resolve("out/results.json"))
                .content()
                .contains("{\"path\":\"suite.sensors.radar\",\"message\":");
    }

    @Test
    void checkCountsTheCasesOfAValidStudy() throws IOException {
        assertThat(sextant("check", study(STUDY))).as(err.toString()).isZero();
        assertThat(out.toString()).contains("“A coast” is valid, and has two cases.");
    }

    @Test
    void aBundleRunsAsItsStudyDoesAndOverwritesNoFile() throws IOException {
        Path part = Files.writeString(folder.resolve("no sensors.yaml"), "title: None");
        Path study = study(STUDY.replace("suite: {}", "suite: no sensors.yaml"));
        Path bundle = folder.resolve("study.zip");
        assertThat(sextant("run", study, "--out", folder.resolve("loose"))).isZero();
        assertThat(sextant("bundle", study, "--out", bundle)).isZero();
        Files.delete(part);

        assertThat(sextant("check", bundle)).isZero();
        assertThat(sextant("run", bundle, "--out", folder.resolve("packed"))).isZero();
        assertThat(folder.resolve("packed/results.csv")).hasSameBinaryContentAs(folder.resolve("loose/results.csv"));
        assertThat(sextant("bundle", bundle, "--out", study)).isEqualTo(2);
        assertThat(study).content().contains("A coast");
    }

    @Test
    void anExportedCaseGivesBackAProfileAndAnInjectionErrorOrNeither() throws IOException {
        assertThat(sextant("export", study(STUDY), "--case", "0.1")).isZero();
        Path oem = Files.writeString(folder.resolve("case.oem"), out.toString());
        Path profile = folder.resolve("profile.yaml");
        Path budget = folder.resolve("budget.yaml");

        assertThat(sextant("inspect", oem, "--save", profile, "--save-budget", oem))
                .isEqualTo(2);
        assertThat(profile).doesNotExist();
        assertThat(sextant("inspect", oem, "--save", profile, "--save-budget", budget))
                .as(err.toString())
                .isZero();

        assertThat(out.toString()).contains("1732 m and 1.732 m/s");
        assertThat(budget).content().contains("[1000 m, 1000 m, 1000 m]");
        assertThat(profile).content().contains("type: ephemeris");
    }

    @Test
    void checkNamesEveryProblemWithItsLine() throws IOException {
        assertThat(sextant("check", study(STUDY.replace("end: 3 h", "ends: 3 h").replace("2500 km", "2500"))))
                .isEqualTo(2);
        assertThat(err.toString()).contains("line 5", "no unit", "line 6", "ends");
    }

    @Test
    void checkFindsWhatOnlyFlyingShows() throws IOException {
        assertThat(sextant("check", study(THROUGH_THE_MOON))).isEqualTo(2);
        assertThat(err.toString()).contains("Moon", "case 0.6");
    }

    @Test
    void tooManyStepsInOneCaseRefuseTheRunBeforeAnythingIsWritten() throws IOException {
        String fine =
                STUDY.replace("metrics:", "  - {name: step, sets: mission.step, levels: [60 s, 0.01 s]}\nmetrics:");

        assertThat(sextant("run", study(fine), "--out", folder.resolve("out"))).isEqualTo(2);

        assertThat(err.toString()).contains("study.yaml", "more steps than the limit", "0.01 s and 1 more");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aFailedCaseShowsItsCauseAndSparesTheOthers() throws IOException {
        Path results = folder.resolve("new/out");

        assertThat(sextant("run", study(THROUGH_THE_MOON), "--out", results)).isEqualTo(2);

        assertThat(err.toString()).contains("Case '0.6' failed: ", "Moon");
        assertThat(Files.readString(results.resolve("results.csv")))
                .containsPattern("\n0,error,\\d")
                .contains("\n0.6,error,,");
        assertThat(results.toFile().list())
                .containsExactlyInAnyOrder("results.csv", "results.json", "report.xlsx", "report.docx");
    }

    @Test
    void unitsChangeTheAnswerButNeverTheResultsFile() throws IOException {
        assertThat(sextant("run", study(STUDY), "--out", folder, "--units", "US-customary"))
                .isZero();

        assertThat(out.toString()).contains("nmi (3σ)");
        assertThat(Files.readString(folder.resolve("results.csv")))
                .contains(",km,")
                .doesNotContain("nmi");
    }

    @ParameterizedTest
    @CsvSource({
        "--paper,a5,'a4, letter'",
        "--sections,most,delta-v",
        "--case,0.2,no case '0.2'",
        "--template,absent.docx,no such file"
    })
    void aBadReportOptionIsRefusedBeforeTheRun(String option, String value, String hint) throws IOException {
        assertThat(sextant("run", study(STUDY), "--out", folder.resolve("out"), option, value))
                .isEqualTo(2);

        assertThat(err.toString()).contains(hint).doesNotContain("%");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aFileInPlaceOfAFolderIsRefused() throws IOException {
        Path file = study(STUDY);

        assertThat(sextant("run", file, "--out", file)).isEqualTo(2);
        assertThat(sextant("serve", "--port", 0, "--data", file)).isEqualTo(2);

        assertThat(err.toString().lines())
                .hasSize(2)
                .allMatch(line -> line.endsWith("a file of that name is in the way."));
        assertThat(file).hasContent(STUDY);
    }

    @Test
    void aTakenPortIsRefusedWithNoCommandNamed() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(sextant("--port", taken.getLocalPort(), "--data", folder))
                    .isEqualTo(2);
            assertThat(err.toString()).contains("Port " + taken.getLocalPort() + " is in use", "--port");
        }
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "rnu,'rnu' is not a command",
                "run study.yaml,--out",
                "check,STUDY",
                "check absent.yaml,no such file",
                "serve --prot 80,'--prot' is not an option",
                "--server.port=70000,is not a port",
                "serve --port eighty,--port",
                "serve --host [::zz],not an address"
            })
    void misuseSaysWhatIsWrong(String line, String hint) {
        assertThat(sextant((Object[]) line.split(" ", -1))).isEqualTo(2);
        assertThat(err.toString()).contains(hint);
    }

    @Test
    void helpListsTheCommands() {
        assertThat(sextant("--help")).isZero();
        assertThat(out.toString()).contains("serve", "run", "check");
    }

    @Test
    void aTerminalGetsNoControlCharactersAndNoneThatItCannotShow() {
        Terminal old = new Terminal(new PrintWriter(out), new PrintWriter(err), ISO_8859_1, true);

        assertThat(old.showable("\33[2JΔV at 3σ")).isEqualTo(" [2Jdelta-V at 3-sigma");
    }
}
