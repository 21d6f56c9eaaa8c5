package org.sextant.engine.benchmark;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.sextant.engine.Fixtures;
import org.sextant.engine.OrekitPeer;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.run.Progress;
import org.sextant.engine.run.StudyRunner;
import org.sextant.engine.study.Study;

/** Whole runs, most with a new runner and so with nothing cached. */
@State(Scope.Benchmark)
public class Runs {
    private final String em1 =
            Fixtures.with(Fixtures.sample("em1-pass-length").frozen(), "cases:", "published:", "breakdown:");
    private final String orbit =
            Fixtures.with(Fixtures.sample("lunar-orbit-500km").frozen(), "cases:", "published:", "breakdown:");
    private final Study one = Fixtures.read(em1);

    private final Study thousand = Fixtures.read(sweep(em1, 100));
    private final Study shortMission = Fixtures.read(Fixtures.with(orbit, "mission.end: 10 rev"));
    private final Study longMission = Fixtures.read(Fixtures.with(orbit, "mission.end: 100 rev"));
    private final Study linear = Fixtures.read(orbit);
    private final Study simulated = Fixtures.read(Fixtures.with(orbit, "monte-carlo: {cases: all, samples: 1000}"));
    private final StudyRunner manySources = new StudyRunner(Fixtures.read(withFourCameras(em1)));
    private final StudyRunner brokenDown =
            new StudyRunner(Fixtures.read(Fixtures.with(withFourCameras(em1), "breakdown: all")));
    private final OrekitPeer peer = new OrekitPeer();
    private final Scenario peerScenario =
            Fixtures.analysis(Fixtures.read(OrekitPeer.study()), 0).scenario();

    /** Ten times that many cases, over two error values. */
    static String sweep(String study, int levels) {
        return Fixtures.with(
                study,
                "factors: [{name: pointing, sets: suite.sensors.camera.pointing-noise, levels: "
                        + IntStream.rangeClosed(1, levels)
                                .mapToObj(level -> 2 * level + " arcsec")
                                .toList()
                        + "}, {name: centroid, sets: suite.sensors.camera.centroid-noise, levels: "
                        + IntStream.rangeClosed(1, 10)
                                .mapToObj(level -> level / 20.0 + " px")
                                .toList() + "}]");
    }

    /** This makes 33 error sources. */
    private static String withFourCameras(String study) {
        Mapping tree = Yaml.read(new Source("", study));
        Mapping camera =
                (Mapping) tree.at(Address.parse("suite.sensors.camera")).orElseThrow();
        return Yaml.write(tree.with(
                Address.parse("suite.sensors"),
                Sequence.of(Stream.of("a", "b", "c", "d")
                        .map(name -> camera.put("name", name))
                        .toList())));
    }

    private static Object first(Study study) {
        return new StudyRunner(study).runCase(0, Progress.NONE);
    }

    @Benchmark
    public Object oneCase() {
        return first(one);
    }

    @Benchmark
    public Object thousandCasesOnOneCore() {
        StudyRunner runner = new StudyRunner(thousand);
        return runner.finish(
                IntStream.range(0, 1000)
                        .mapToObj(index -> runner.runCase(index, Progress.NONE))
                        .toList(),
                Progress.NONE);
    }

    @Benchmark
    public Object tenThousandCases() {
        return new StudyRunner(Fixtures.read(sweep(em1, 1000))).run(Progress.NONE);
    }

    @Benchmark
    public Object thousandCases() {
        return new StudyRunner(thousand).run(Progress.NONE);
    }

    @Benchmark
    public Object tenRevolutions() {
        return first(shortMission);
    }

    @Benchmark
    public Object hundredRevolutions() {
        return first(longMission);
    }

    @Benchmark
    public Object linear() {
        return first(linear);
    }

    @Benchmark
    public Object monteCarlo() {
        return first(simulated);
    }

    /** This and the next keep their runners, so that converging the trajectory does not flatter their ratio. */
    @Benchmark
    public Object plain() {
        return manySources.runCase(0, Progress.NONE);
    }

    @Benchmark
    public Object breakdown() {
        return brokenDown.runCase(0, Progress.NONE);
    }

    @Benchmark
    public Object orekit() {
        return peer.estimate();
    }

    /** The orbit is flown each time, as Orekit must fly it. */
    @Benchmark
    public Object sameAsOrekit() {
        return new CaseAnalysis(
                        peerScenario,
                        peerScenario.profile().fly(peerScenario.profile().shoot()))
                .run(List.of(), share -> {});
    }
}
