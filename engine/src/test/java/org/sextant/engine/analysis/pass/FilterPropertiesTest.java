package org.sextant.engine.analysis.pass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.sextant.engine.Fixtures;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.result.Breakdown;
import org.sextant.engine.result.CaseResult;

class FilterPropertiesTest {

    @Property(seed = "6", tries = 15)
    void moreDataNeverWorsensAnOptimalFilter(
            @ForAll @IntRange(min = 200, max = 3000) int interval,
            @ForAll @DoubleRange(min = 1, max = 500) double noise) {
        String fewer = Fixtures.with(
                Fixtures.SMALL,
                "mission.burns:",
                "metrics.trim:",
                "suite.sensors.camera.interval: " + 2 * interval + " s");
        String faster = Fixtures.with(fewer, "suite.sensors.camera.interval: " + interval + " s");
        Node tree = Yaml.read(new Source("", faster));
        Address sensors = Address.of("suite", "sensors");
        String another = Yaml.write(tree.with(
                sensors,
                ((Sequence) tree.at(sensors).orElseThrow())
                        .add(Yaml.read(new Source(
                                "",
                                "{name: extra, type: feature-camera, interval: 777 s, misalignment: 1 mrad, noise: "
                                        + noise + " arcsec}")))));

        assertThat(Stream.of(another, faster, fewer)
                        .map(study -> Fixtures.value(study, "error"))
                        .toList())
                .isSorted();
    }

    @Property(seed = "7", tries = 10)
    void halvingTheStepChangesNothingThatMatters(@ForAll @IntRange(min = 20, max = 2000) int step) {
        String study = Fixtures.with(
                Fixtures.SMALL,
                "mission.gravity:",
                "budget.disturbances.noise: {name: gravity, type: unmodelled-gravity, time-constant: 100 s, scale: 1000}");

        Map<String, Double> coarse = Fixtures.only(Fixtures.with(study, "mission.step: " + step + " s"))
                .values();
        Map<String, Double> fine = Fixtures.only(Fixtures.with(study, "mission.step: " + step / 2.0 + " s"))
                .values();

        coarse.forEach(
                (metric, value) -> assertThat(fine.get(metric)).as(metric).isCloseTo(value, withinPercentage(1e-4)));
    }

    @Property(seed = "8", tries = 15)
    void aMistunedFilterIsNeverBetterThanTheTunedOne(@ForAll @DoubleRange(min = 0.1, max = 10) double scale) {
        String open = Fixtures.with(Fixtures.SMALL, "mission.burns:", "metrics.trim:");

        Map<String, Double> mistuned = Fixtures.only(Fixtures.with(
                        open,
                        "suite.sensors.camera.noise: {sigma: " + 10 / scale + " arcsec, true-scale: " + scale + "}"))
                .values();

        assertThat(mistuned.get("error")).isGreaterThanOrEqualTo(Fixtures.value(open, "error") * (1 - 1e-12));
        assertThat(Math.signum(Math.rint(1e6 * (mistuned.get("error") - mistuned.get("believed")))))
                .isEqualTo(Math.signum(scale - 1));
    }

    @Property(seed = "9", tries = 15)
    void sharesSumToTheTotalAndEqualEachSourceSwitchedOnAlone(
            @ForAll("treatments") String treatment, @ForAll @DoubleRange(min = 0.2, max = 3) double scale) {
        String study = Fixtures.with(
                Fixtures.SMALL,
                "breakdown: {cases: all, over-time: all}",
                "budget.engines.main.sized-on: nominal",
                "metrics.believed:",
                "metrics.miss.quantity: position-rss",
                "metrics.trim.level: 1-sigma",
                "budget.disturbances.vent.filter: " + treatment,
                "suite.sensors.camera.noise: {sigma: 10 arcsec}",
                "suite.sensors.camera.camera-bias: {sigma: 20 arcsec}",
                "budget.disturbances.noise.true-scale: " + scale);
        List<String> owners = List.of(
                "budget.initial.knowledge",
                "budget.disturbances.noise",
                "budget.disturbances.vent",
                "budget.engines.main",
                "suite.sensors.camera.noise",
                "suite.sensors.camera.camera-bias",
                "suite.sensors.camera.horizon-bias");

        CaseResult result = Fixtures.only(study);

        Breakdown breakdown = result.breakdown();
        breakdown
                .metrics()
                .forEach(shares -> assertThat(shares.variances().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum())
                        .isCloseTo(Math.pow(result.values().get(shares.metric()), 2), withinPercentage(1e-7)));
        for (String owner : owners) {
            Map<String, Double> alone = Fixtures.only(Fixtures.with(
                            Fixtures.with(study, "breakdown:"),
                            owners.stream()
                                    .filter(other -> !other.equals(owner))
                                    .map(other -> other + ".true-scale: 0")
                                    .toArray(String[]::new)))
                    .values();
            for (Breakdown.Shares shares : breakdown.metrics()) {
                assertThat(IntStream.range(0, breakdown.sources().size())
                                .filter(index ->
                                        breakdown.sources().get(index).id().startsWith(owner.replace("sensors.", "")))
                                .mapToDouble(shares.variances()::get)
                                .sum())
                        .as("%s in %s", owner, shares.metric())
                        .isCloseTo(Math.pow(alone.get(shares.metric()), 2), within(1e-9 * shares.variance()));
            }
        }
        List<Double> total = result.history()
                .find("navigation-error", "position-rss")
                .orElseThrow()
                .values();
        for (int index = 0; index < total.size(); index++) {
            int sample = index;
            assertThat(Math.sqrt(breakdown.overTime().groups().stream()
                            .mapToDouble(
                                    group -> Math.pow(group.navigationError().get(sample), 2))
                            .sum()))
                    .isCloseTo(total.get(sample), withinPercentage(2e-3));
        }
    }

    @net.jqwik.api.Provide
    net.jqwik.api.Arbitrary<String> treatments() {
        return net.jqwik.api.Arbitraries.of("estimated", "considered", "ignored");
    }
}
