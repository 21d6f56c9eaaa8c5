package org.sextant.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.analysis.trade.Design;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.run.Progress;
import org.sextant.engine.run.StudyRunner;
import org.sextant.engine.study.References;
import org.sextant.engine.study.Study;

/** Studies for tests: the samples, and small ones written in place. */
public final class Fixtures {
    public static final Path SAMPLES = Path.of("..", "sample-studies");

    /** One revolution at 2,000 km on star-horizon angles, with a correction. Tests change it with {@link #with}. */
    public static final String SMALL = """
            sextant: 1
            title: Small
            mission:
              epoch: 2027-03-14T00:00:00 UTC
              gravity: {third-bodies: "no", lunar-harmonics: none}
              trajectory: {type: circular-orbit, altitude: 2000 km, inclination: 30 deg}
              end: 1 rev
              step: 600 s
              burns:
                - {name: trim, at: 0.6 rev, aim: {type: position, at: end}}
            suite:
              sensors:
                - name: camera
                  type: star-horizon
                  interval: 600 s
                  lighting: ignored
                  noise: 10 arcsec
                  camera-bias: 20 arcsec
                  horizon-bias: {sigma: 300 m, process: gauss-markov, time-constant: 1 h}
            budget:
              initial:
                knowledge: {position: [300 m, 300 m, 300 m], velocity: [0.1 m/s, 0.1 m/s, 0.1 m/s]}
              disturbances:
                - {name: noise, type: white-noise, density: 1e-7 m^2/s^3}
                - {name: vent, type: acceleration, sigma: 1e-5 m/s^2, process: gauss-markov, time-constant: 900 s}
              engines:
                - {name: main, noise: 1 cm/s, scale-factor: 1 %}
            metrics:
              - {id: error, of: navigation-error, quantity: position-rss, at: end, unit: m, level: 1-sigma}
              - {id: believed, of: onboard-error, quantity: position-rss, at: end, unit: m, level: 1-sigma}
              - {id: miss, of: dispersion, quantity: position-largest-axis, at: end, unit: m, level: 1-sigma}
              - {id: trim, of: delta-v, burn: trim}
            """;

    private Fixtures() {}

    public static Study read(String yaml) {
        return Study.read(new Source("study.yaml", yaml), References.NONE);
    }

    public static Study sample(String name) {
        return Study.read(SAMPLES.resolve(name + ".yaml"));
    }

    /** The study with changes, each written as {@code address: YAML value}, or {@code address:} to remove it. */
    public static String with(String yaml, String... changes) {
        Node tree = Yaml.read(new Source("study.yaml", yaml));
        for (String change : changes) {
            int colon = change.indexOf(':');
            Address address = Address.parse(change.substring(0, colon));
            Optional<Node> value = Yaml.read(new Source("change", "value" + change.substring(colon)))
                    .child("value");
            tree = value.isPresent() ? tree.with(address, value.get()) : tree.without(address);
        }
        return Yaml.write(tree);
    }

    /** The study with those sensors. */
    public static String withSensors(String yaml, Sequence sensors) {
        return Yaml.write(Yaml.read(new Source("study.yaml", yaml)).with(Address.of("suite", "sensors"), sensors));
    }

    public static StudyResults run(String yaml) {
        return new StudyRunner(read(yaml)).run(Progress.NONE);
    }

    /** The first case, which must succeed. */
    public static CaseResult only(String yaml) {
        CaseResult result = new StudyRunner(read(yaml)).runCase(0, Progress.NONE);
        assertThat(result.failure()).isNull();
        return result;
    }

    public static double value(String yaml, String metric) {
        return only(yaml).values().get(metric);
    }

    /** One case, flown but not yet analysed. */
    public static CaseAnalysis analysis(Study study, int index) {
        Scenario scenario = Scenario.read(StudyDefinition.of(new Design(study.document()).tree(index)));
        return new CaseAnalysis(
                scenario, scenario.profile().fly(scenario.profile().shoot()));
    }

    /** A public data file, or a skipped test that says why. */
    public static Path sharedData(String name) {
        String folder = System.getProperty("sextant.sharedData", "");
        Assumptions.assumeTrue(
                !folder.isEmpty() && Files.exists(Path.of(folder, name)),
                "Skipped: " + name + " is not in the project. Give its folder as -Dsextant.sharedData=DIR.");
        return Path.of(folder, name);
    }
}
