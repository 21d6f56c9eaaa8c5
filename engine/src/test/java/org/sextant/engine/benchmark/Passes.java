package org.sextant.engine.benchmark;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.sextant.engine.DenseOracle;
import org.sextant.engine.Fixtures;
import org.sextant.engine.analysis.pass.CaseAnalysis;

/** One forward pass of a sample's first case, structured and dense, on a mission that is already flown. */
@State(Scope.Benchmark)
public class Passes {
    @Param({"altair-descent", "altair-cruise", "em1-pass-length"})
    public String sample;

    private CaseAnalysis flown;

    @Setup
    public void fly() {
        flown = Fixtures.analysis(Fixtures.sample(sample), 0);
    }

    @Benchmark
    public Object structured() {
        return new CaseAnalysis(flown.scenario(), flown.mission()).run(List.of(), share -> {});
    }

    @Benchmark
    public Object dense() {
        return new DenseOracle(new CaseAnalysis(flown.scenario(), flown.mission()), true);
    }

    @Benchmark
    public Object denseWithoutProducts() {
        return new DenseOracle(new CaseAnalysis(flown.scenario(), flown.mission()), false);
    }
}
