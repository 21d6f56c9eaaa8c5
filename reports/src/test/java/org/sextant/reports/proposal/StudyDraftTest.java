package org.sextant.reports.proposal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.run.MissionFit;
import org.sextant.engine.run.OemExport;
import org.sextant.engine.run.Progress;
import org.sextant.engine.run.StudyRunner;
import org.sextant.engine.study.Part;
import org.sextant.engine.study.References;
import org.sextant.engine.study.Study;
import org.sextant.engine.track.TableConventions;
import org.sextant.engine.track.TrajectoryFile;

class StudyDraftTest {
    private static final Path SAMPLES = Path.of("..", "sample-studies");

    private static ChosenPart item(Part part, String name) {
        String reference = "library/" + name + ".yaml";
        return ChosenPart.of(
                part, reference, "Item", Source.read(SAMPLES.resolve(reference)).text());
    }

    private static StudyDraft draft(
            Question question, String mission, String budget, List<String> suites, String address) {
        ChosenPart profile = item(Part.MISSION, mission);
        ProposedMetric metric =
                ProposedMetric.of(profile, fit(profile), question).get(0);
        return new StudyDraft(
                question,
                "=Title: <b>",
                profile,
                item(Part.BUDGET, budget),
                suites.stream().map(suite -> item(Part.SUITE, suite)).toList(),
                profile.variables().stream()
                        .filter(each -> each.address().equals(address))
                        .map(each -> new StudyDraft.Sweep(each, each.suggestedLevels()))
                        .toList(),
                "0.5, 1; 2",
                Map.of(metric, "2"),
                new StudyDraft.Method("mass", "", null));
    }

    private static MissionFit fit(ChosenPart profile) {
        return new MissionFit(new Source("", Yaml.write(profile.tree())));
    }

    private static Study read(StudyDraft draft) {
        return Study.read(new Source("draft", draft.yaml()), References.besides(SAMPLES.resolve("draft.yaml")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            COMPARE | circular-lunar-orbit | lunar-orbit-budget | star-landmark star-horizon | | Item 2 | mean-position
            COMPARE | lm-nominal-launch | lm-budget | lm-tracker lm-range-radar | | Item 2 | relative-position
            CROSSOVER | circular-lunar-orbit | lunar-orbit-budget | star-landmark star-horizon | mission.trajectory.altitude | Item 2 / 1000 km | mean-position
            PASS_LENGTH | orion-em1 | orion-em1-budget | orion-optical | mission.passes.before burns.length | 2 h | entry-fpa
            INJECTION | orion-em1 | orion-em1-budget | orion-optical | | 2× | dv-total
            INJECTION | circular-lunar-orbit | lunar-orbit-budget | star-horizon | | 2× | mean-position
            SELECT | altair-descent | altair-descent-budget | lander-sensors | | navigation IMU + radar altimeter + Doppler radar + approach camera + site camera | landing-position
            SOLVE | circular-lunar-orbit | lunar-orbit-budget | star-landmark | mission.trajectory.altitude | 1000 km | mean-position
            SWEEP | circular-lunar-orbit | lunar-orbit-budget | star-horizon | mission.gravity.lunar-harmonics | J4 | mean-position
            """)
    void eachQuestionMakesAStudyThatRuns(
            Question question,
            String mission,
            String budget,
            String suites,
            String address,
            String lastCase,
            String metric) {
        StudyDraft draft = draft(question, mission, budget, List.of(suites.split(" ", -1)), address);

        Study study = read(draft);

        assertThat(draft.missing()).isEmpty();
        assertThat(study.title()).isEqualTo("=Title: <b>");
        assertThat(study.cases())
                .hasSize(draft.cases())
                .last()
                .satisfies(last -> assertThat(last.name()).isEqualTo(lastCase));
        assertThat(new StudyRunner(study).runCase(0, Progress.NONE).verdicts())
                .singleElement()
                .satisfies(verdict ->
                        assertThat(List.of(verdict.metric(), verdict.limit())).isEqualTo(List.of(metric, 2.0)));
    }

    /** With what the screen proposes: the starting budget, passes where there are none, and the suites that suit. */
    @ParameterizedTest
    @ValueSource(
            strings = {"circular-lunar-orbit", "tei-sequence", "orion-em1-return", "lm-nominal-launch", "altair-descent"
            })
    void everyQuestionMakesAValidStudyOfEveryKindOfShippedMission(String mission) throws IOException {
        ChosenPart bare = item(Part.MISSION, mission);
        MissionFit fit = fit(bare);
        ChosenPart profile = bare.changed(bare.tree()
                        .put(
                                "passes",
                                Sequence.EMPTY.add(
                                        Proposals.passes(fit, bare.tree().has("burns")))))
                .expanded();
        ChosenPart budget =
                new ChosenPart(Part.BUDGET, "", "Starting", Proposals.budget(profile.tree(), fit)).expanded();
        List<ChosenPart> suites;
        try (Stream<Path> files = Files.list(SAMPLES.resolve("library"))) {
            suites = files.sorted()
                    .filter(file -> Yaml.read(Source.read(file)).has("sensors"))
                    .map(file -> item(Part.SUITE, file.getFileName().toString().replace(".yaml", "")))
                    .filter(suite -> fit.of(Part.SUITE, suite.tree()).grade() == MissionFit.Grade.SUITS)
                    .limit(2)
                    .toList();
        }
        Variable length = profile.variables().stream()
                .filter(each -> each.address().endsWith(".length"))
                .findFirst()
                .orElseThrow();
        assertThat(fit.of(Part.BUDGET, budget.tree())).isEqualTo(MissionFit.Fit.SUITS);
        for (Question question : Question.values()) {
            var draft = new StudyDraft(
                    question,
                    "Title",
                    profile,
                    budget,
                    suites,
                    question.sweeps() ? List.of(new StudyDraft.Sweep(length, length.suggestedLevels())) : List.of(),
                    "0.5, 1",
                    Map.of(ProposedMetric.of(profile, fit, question).get(0), "2"),
                    new StudyDraft.Method("power", "", null));
            assertThat(draft.missing()).as(question.label()).isEmpty();
            assertThat(read(draft).cases()).as(question.label()).hasSize(draft.cases());
        }
    }

    @Test
    void aSelectionAsksInWordsForWhatASensorDoesNotState() {
        StudyDraft byMass = draft(
                Question.SELECT,
                "circular-lunar-orbit",
                "lunar-orbit-budget",
                List.of("star-landmark", "star-horizon"),
                "");
        assertThat(byMass.missing()).isEmpty();
        assertThat(new StudyDraft(
                                Question.SELECT,
                                "",
                                byMass.mission(),
                                byMass.budget(),
                                byMass.suites().subList(0, 1),
                                List.of(),
                                "",
                                byMass.limits(),
                                new StudyDraft.Method("cost", "", null))
                        .missing())
                .contains("Give the cost of “camera” in Item, above.");
    }

    @Test
    void anInjectionLevelMultipliesTheBudgetsOwnSigmas() {
        Study study = read(draft(Question.INJECTION, "orion-em1", "orion-em1-budget", List.of("orion-optical"), ""));

        assertThat(study.inputsOf(0)
                        .at(Address.parse("budget.initial.dispersion.velocity.1"))
                        .orElseThrow()
                        .content())
                .isEqualTo("26.033 m/s 3-sigma");
    }

    @Test
    void sensorsOfOneNameBecomeGradesOfOneCandidate() {
        ChosenPart landmark = item(Part.SUITE, "star-landmark");
        ChosenPart horizon = item(Part.SUITE, "star-horizon");

        List<Mapping> candidates = SelectionCandidates.of(List.of(
                new ChosenPart(Part.SUITE, "a", "v1.0", landmark.tree()),
                new ChosenPart(Part.SUITE, "b", "B", horizon.tree())));

        assertThat(candidates).singleElement().satisfies(candidate -> {
            assertThat(candidate
                            .at(Address.parse("grades.camera of v1 0.type"))
                            .orElseThrow()
                            .content())
                    .isEqualTo("star-landmark");
            assertThat(candidate
                            .at(Address.parse("grades.camera of B.type"))
                            .orElseThrow()
                            .content())
                    .isEqualTo("star-horizon");
        });
    }

    @Test
    void itSaysWhatIsStillMissing() {
        assertThat(draft(Question.COMPARE, "circular-lunar-orbit", "lunar-orbit-budget", List.of("star-horizon"), "")
                        .missing())
                .contains("Choose two or more suites.");
        assertThat(draft(
                                Question.PASS_LENGTH,
                                "circular-lunar-orbit",
                                "lunar-orbit-budget",
                                List.of("star-horizon"),
                                "")
                        .missing()
                        .orElseThrow())
                .contains("Add a tracking pass");
    }

    /** The tutorial's file and limit, with all that the screen proposes for it. */
    @Test
    void aBareReturnGetsALastCorrectionThatLetsTheGroundMeetTheCorridor() {
        TrajectoryFile file = TrajectoryFile.read(
                "return.oem",
                OemExport.of(
                                Study.read(SAMPLES.resolve("em1-return-requirements.yaml")),
                                0,
                                OemExport.Covariance.DISPERSION)
                        .getBytes(StandardCharsets.UTF_8),
                TableConventions.NONE);
        Source bare = file.profile("return", List.of());
        var fit = new MissionFit(bare);
        List<Mapping> corrections = Proposals.corrections(Yaml.read(bare), fit, file.survey());
        ChosenPart profile = new ChosenPart(
                Part.MISSION,
                "",
                "return",
                Yaml.read(bare)
                        .put("burns", Sequence.of(corrections))
                        .put("passes", Sequence.EMPTY.add(Proposals.passes(fit, true))));
        Source budget = file.budget("Starting", new Source("", Yaml.write(Proposals.budget(profile.tree(), fit))));
        var draft = new StudyDraft(
                Question.COMPARE,
                "Title",
                profile,
                new ChosenPart(Part.BUDGET, "", "Starting", Yaml.read(budget)),
                List.of(item(Part.SUITE, "dsn"), item(Part.SUITE, "orion-optical")),
                List.of(),
                "",
                Map.of(ProposedMetric.of(profile, fit, Question.COMPARE).get(0), "0.3"),
                new StudyDraft.Method("mass", "", null));

        assertThat(corrections).map(burn -> Trees.text(burn, "at")).containsExactly("22.3 h", "83.6 h", "106 h");
        assertThat(new StudyRunner(read(draft)).run(Progress.NONE).cases())
                .map(each -> each.verdicts().get(0).passes())
                .containsExactly(true, false);
    }
}
