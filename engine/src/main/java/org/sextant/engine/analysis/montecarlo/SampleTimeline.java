package org.sextant.engine.analysis.montecarlo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.analysis.pass.JointBurns;
import org.sextant.engine.analysis.pass.Timeline;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.base.matrix.Spectrum;
import org.sextant.engine.dynamics.propagation.StateTransition;
import org.sextant.engine.lincov.covariance.TimeUpdate;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.lincov.filter.StateLayout;
import org.sextant.engine.lincov.filter.StepFactory;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.mission.Burn;
import org.sextant.engine.model.mission.Mission;

/** What all samples of a case share: its timeline, with the reference's steps and the roots of their noises. */
final class SampleTimeline {
    /** A kept instant takes about 6 kB for each 20 states. This holds a case to about 120 MB. */
    static final double MOST_STATE_INSTANTS = 4e5;

    /** A step, with the means to draw its noise. */
    record NoisyStep(TimeUpdate step, List<DMatrixRMaj> roots) {
        static NoisyStep of(TimeUpdate step, double[] weights) {
            Stream<DMatrixRMaj> roots = step.noises().stream().map(noise -> Spectrum.root(noise.total(weights)));
            return new NoisyStep(step, roots.toList());
        }

        void apply(DMatrixRMaj state, SplittableRandom random) {
            step.forward(state);
            for (int index = 0; index < roots.size(); index++) {
                double[] normals = JointBurns.normals(random, roots.get(index).numCols);
                step.noises().get(index).inject(Matrices.apply(roots.get(index), normals), state);
            }
        }
    }

    /** The coast up to an instant, with each vehicle's pieces. */
    record Coast(StepFactory.Coasting coasting, NoisyStep noisy, List<List<StateTransition>> pieces) {}

    /**
     * One instant, with the coast that leads to it.
     *
     * @param approach null at the first
     * @param references each vehicle's, before the instant's burn
     */
    record TimeStep(
            Timeline.Instant instant, @Nullable Coast approach, List<NoisyStep> redraws, List<State> references) {}

    final Mission mission;
    final StateLayout layout;
    final StepFactory steps;
    final Consumer<DMatrixRMaj> restriction;
    final double[] assumed;
    final double[] actual;
    final NoisyStep start;
    final List<TimeStep> timeSteps = new ArrayList<>();
    final Map<String, NonlinearTargeting> steering = new HashMap<>();

    /** The samples stop at those times too, whether or not the timeline has them. */
    SampleTimeline(CaseAnalysis analysis, NavigableSet<Double> wanted) {
        Scenario scenario = analysis.scenario();
        mission = analysis.mission();
        layout = StateLayout.forSimulation(scenario);
        steps = new StepFactory(scenario, mission, layout);
        restriction = layout.restriction(scenario.filters().get(0));
        assumed = scenario.assumedWeights();
        actual = scenario.actualWeights();
        start = NoisyStep.of(steps.start(), actual);
        analysis.timeline().walk(instant -> {
            if (!timeSteps.isEmpty()) {
                wanted.subSet(latest(), false, instant.time(), false)
                        .forEach(time -> add(Timeline.Instant.quiet(mission, time)));
            }
            add(instant);
        });
        for (Burn burn : mission.burns()) {
            if (burn.guidance() != null) {
                steering.put(burn.name(), new NonlinearTargeting(mission, burn, burn.guidance()));
            }
        }
    }

    private double latest() {
        return timeSteps.get(timeSteps.size() - 1).instant().time();
    }

    private void add(Timeline.Instant instant) {
        Coast approach = null;
        if (!timeSteps.isEmpty()) {
            double from = latest();
            StepFactory.Coasting coasting = steps.coast(from, instant.time());
            List<List<StateTransition>> pieces = layout.vehicles().stream()
                    .map(vehicle -> mission.pieces(vehicle).between(from, instant.time()))
                    .toList();
            approach = new Coast(coasting, NoisyStep.of(coasting.step(), actual), pieces);
        }
        List<ErrorTerm> redrawn = instant.redraws();
        List<NoisyStep> redraws = redrawn.isEmpty() ? List.of() : List.of(NoisyStep.of(steps.redraw(redrawn), actual));
        List<State> references =
                layout.vehicles().stream().map(instant.geometry()::state).toList();
        timeSteps.add(new TimeStep(instant, approach, redraws, references));
    }
}
