package org.sextant.engine.analysis.pass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sextant.engine.Fixtures;
import org.sextant.engine.Sensors;
import org.sextant.engine.analysis.breakdown.SourceScaling;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.model.error.ErrorSource;
import org.sextant.engine.parameter.Basis;
import org.sextant.engine.parameter.Input;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.Caution;
import org.sextant.engine.study.Part;
import org.sextant.engine.study.Study;
import org.sextant.engine.study.Vocabulary;
import org.sextant.engine.unit.Dimension;
import org.sextant.engine.unit.Quantity;
import org.sextant.engine.unit.Unit;

/** What must hold for any study whose filter knows the truth. {@code -Dsextant.studies=N} draws a longer series. */
class GeneratedStudiesTest {
    private static final int STUDIES = Integer.getInteger("sextant.studies", 14);
    private static final String TESTED = "suite.sensors.tested.";
    private static final Map<String, CaseResult> AS_DRAWN = new ConcurrentHashMap<>();

    /** In percent. A mean or a maximum is found by quadrature, and the rest only by rounding. */
    private static final Map<String, Double> TOLERANCES =
            Map.of("position", 0.02, "velocity", 0.02, "mean", 0.1, "peak", 0.1);

    /** For each key of a noise, a size at which its channel says nothing. */
    private static final Map<String, String> USELESS = Map.of(
            "angle-noise",
            "1 rad",
            "range-noise",
            "1e8 m",
            "range-rate-noise",
            "1e4 m/s",
            "doppler-noise",
            "1e4 m/s",
            "centroid-noise",
            "1e4 px",
            "diameter-noise",
            "1e4 px");

    static Stream<GeneratedStudy> studies() {
        return IntStream.range(0, STUDIES).mapToObj(GeneratedStudy::of);
    }

    private static CaseResult asDrawn(GeneratedStudy study) {
        return AS_DRAWN.computeIfAbsent(study.yaml(), yaml -> Fixtures.only(Fixtures.with(yaml, "breakdown: all")));
    }

    private static Map<String, Double> changed(GeneratedStudy study, String... changes) {
        return Fixtures.only(Fixtures.with(study.yaml(), changes)).values();
    }

    private static void assertNoWorse(Map<String, Double> better, Map<String, Double> worse, String what) {
        worse.forEach((metric, value) -> assertThat(better.get(metric))
                .as("%s, %s", metric, what)
                .isLessThanOrEqualTo(value * (1 + TOLERANCES.get(metric) / 100)));
    }

    private static void assertSame(Map<String, Double> one, Map<String, Double> other, String what) {
        assertNoWorse(one, other, what);
        assertNoWorse(other, one, what);
    }

    @Test
    void theSeriesFliesEveryTrajectoryAndMeasuresWithEverySensor() {
        Type.Variants trajectories = (Type.Variants)
                Part.MISSION.section().parameter("trajectory").orElseThrow().type();
        assertThat(studies().map(GeneratedStudy::trajectory))
                .containsAll(trajectories.sections().stream().map(Section::name).toList());
        assertThat(studies()
                        .filter(study -> asDrawn(study).measurements().getOrDefault("tested", 1) > 0)
                        .map(study -> Sensors.type(study.sensor())))
                .containsAll(
                        Sensors.TYPES.sections().stream().map(Section::name).toList());
    }

    @ParameterizedTest
    @MethodSource("studies")
    void addingASensorOrAMeasurementNeverWorsensTheError(GeneratedStudy study) {

        assertNoWorse(asDrawn(study).values(), changed(study, "suite.sensors.tested:"), "without the sensor");
        // An occultation camera times the brightest star of each interval, and handovers follow the schedule.
        if (study.sensor().has("interval")
                && !List.of("star-occultation", "ground-network").contains(Sensors.type(study.sensor()))) {
            String rarer = Quantity.parse(study.sensor().text("interval").orElseThrow(), Dimension.DURATION)
                    .times(2)
                    .toString();
            // Fewer landmarks also means fewer new map errors, so those stay as they are in both.
            String steady = Fixtures.with(study.yaml(), TESTED + "landmark-bias.redrawn-on:");
            assertNoWorse(
                    Fixtures.only(steady).values(),
                    Fixtures.only(Fixtures.with(steady, TESTED + "interval: " + rarer))
                            .values(),
                    "half as often");
        }
        if (study.sensor().has("interval")) {
            assertNoWorse(
                    asDrawn(study).values(),
                    changed(study, TESTED + "fails-at: end - 25 s", TESTED + "during: start to end - 25 s"),
                    "stopped early");
        }
    }

    @ParameterizedTest
    @MethodSource("studies")
    void shrinkingASigmaNeverWorsensTheError(GeneratedStudy study) {
        Study read = Fixtures.read(study.yaml());
        List<ErrorSource> sources =
                Fixtures.analysis(read, 0).scenario().sources().all();
        Random random = new Random(study.yaml().hashCode());
        for (int draw = 0; draw < 2; draw++) {
            String source = sources.get(random.nextInt(sources.size())).id();
            Mapping smaller =
                    SourceScaling.apply(read.document(), sources, Map.of(source, random.nextDouble()), "Smaller");
            assertNoWorse(
                    Fixtures.only(Yaml.write(smaller)).values(), asDrawn(study).values(), source);
        }
    }

    @ParameterizedTest
    @MethodSource("studies")
    void leavingAChannelOutEqualsMakingItUseless(GeneratedStudy study) {
        List<String> channels =
                USELESS.keySet().stream().filter(study.sensor()::has).sorted().toList();
        for (String noise : channels) {
            assertSame(
                    changed(study, TESTED + noise + ":"),
                    changed(study, TESTED + noise + ": " + USELESS.get(noise)),
                    noise);
        }
        if (!Sensors.type(study.sensor()).equals("gyro")) {
            boolean drives = Sensors.type(study.sensor()).equals("accelerometers");
            CaseResult mute = Fixtures.only(Fixtures.with(
                    study.yaml(),
                    study.sensor().entries().keySet().stream()
                            .filter(key -> drives
                                    ? !List.of("name", "type").contains(key)
                                    : key.endsWith("noise") || key.equals("map-resolution"))
                            .map(key -> TESTED + key + ":")
                            .toArray(String[]::new)));
            assertSame(mute.values(), changed(study, "suite.sensors.tested:"), "with no noise");
            assertThat(mute.cautions()).extracting(Caution::path).contains("suite.sensors.tested");
        }
    }

    @ParameterizedTest
    @MethodSource("studies")
    void theStepChangesNothing(GeneratedStudy study) {
        boolean powered = study.trajectory().equals("powered-descent");
        assertSame(asDrawn(study).values(), changed(study, "mission.step: " + (powered ? "10 s" : "15 min")), "halved");
        assertSame(asDrawn(study).values(), changed(study, "mission.step: " + (powered ? "1.3 s" : "37 s")), "fine");
    }

    @ParameterizedTest
    @MethodSource("studies")
    void unitsChangeNothing(GeneratedStudy study) {
        Study read = Fixtures.read(study.yaml());
        Random random = new Random(study.yaml().hashCode());
        Node tree = read.document();
        for (Input input : read.inputs()) {
            Address address = Address.parse(input.address());
            if (input.basis() != Basis.DEFAULT
                    && Vocabulary.study().typeAt(tree, address).orElse(null) instanceof Type.Amount amount) {
                List<Unit> units = amount.dimension().units();
                Unit unit = units.get(random.nextInt(units.size()));
                double number = unit.fromSi(
                        Quantity.parse(input.value(), amount.dimension()).si());
                tree = tree.with(
                        address,
                        Scalar.of(
                                amount.sigma()
                                        ? 3 * number + " " + unit.symbol() + " 3-sigma"
                                        : number + " " + unit.symbol()));
            }
        }
        Map<String, Double> converted = new HashMap<>(Fixtures.only(
                        Fixtures.with(Yaml.write(tree), "metrics.position.unit: ft", "metrics.mean.level: 3-sigma"))
                .values());
        converted.compute("position", (metric, feet) -> feet * 0.3048);
        converted.compute("mean", (metric, thrice) -> thrice / 3);
        assertSame(asDrawn(study).values(), converted, "in other units");
    }

    @ParameterizedTest
    @MethodSource("studies")
    void sharesAddUp(GeneratedStudy study) {
        CaseResult result = asDrawn(study);
        assertThat(result.breakdown().metrics())
                .hasSize(4)
                .allSatisfy(shares -> assertThat(shares.variances().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum())
                        .as(shares.metric())
                        .isCloseTo(Math.pow(result.values().get(shares.metric()), 2), withinPercentage(0.02)));
    }
}
