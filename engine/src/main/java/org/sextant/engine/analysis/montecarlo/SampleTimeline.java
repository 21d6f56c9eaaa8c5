package org.sextant.engine.analysis.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.analysis.pass.Timeline;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.base.matrix.Spectrum;
import org.sextant.engine.dynamics.propagation.StateTransition;
import org.sextant.engine.input.Place;
import org.sextant.engine.lincov.covariance.LinearStep;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.lincov.filter.StateLayout;
import org.sextant.engine.lincov.filter.StepFactory;
import org.sextant.engine.model.mission.Mission;

/** What all samples of a case share: its timeline, with the reference's steps and the roots of their noises. */
final class SampleTimeline {
    /** A kept instant takes about 6 kB for each 20 states. This holds a case to about 120 MB. */
    private static final double MOST_STATE_INSTANTS = 4e5;

    /** A step, with the means to draw its noise. */
    record Noisy(LinearStep step, List<DMatrixRMaj> roots) {
        static Noisy of(LinearStep step, double[] weights) {
            return new Noisy(
                    step,
                    step.noises().stream()
                            .map(noise -> Spectrum.root(noise.total(weights)))
                            .toList());
        }

        void apply(DMatrixRMaj state, SplittableRandom random) {
            step.forward(state);
            for (int index = 0; index < roots.size(); index++) {
                double[] normals = new double[roots.get(index).numCols];
                Arrays.setAll(normals, each -> random.nextGaussian());
                step.noises().get(index).input().inject(Matrices.apply(roots.get(index), normals), state);
            }
        }
    }

    /** The coast up to an instant, with each craft's pieces. */
    record Leg(StepFactory.Coasting coasting, Noisy noisy, List<List<StateTransition>> pieces) {}

    /**
     * One instant.
     *
     * @param approach null at the first
     * @param references each craft's, before the instant's burn
     */
    record Stop(Timeline.Instant instant, @Nullable Leg approach, List<Noisy> redraws, List<State> references) {}

    final Scenario scenario;
    final Mission mission;
    final StateLayout layout;
    final StepFactory steps;
    final Consumer<DMatrixRMaj> restriction;
    final double[] assumed;
    final double[] actual;
    final Noisy start;
    final List<Stop> stops = new ArrayList<>();
    final Map<String, NonlinearTargeting> steering = new HashMap<>();

    /** The samples stop at those times too, whether or not the timeline has them. */
    SampleTimeline(CaseAnalysis analysis, NavigableSet<Double> wanted) {
        scenario = analysis.scenario();
        mission = analysis.mission();
        layout = StateLayout.forSimulation(scenario);
        steps = new StepFactory(scenario, mission, layout);
        restriction = layout.restriction(scenario.filters().get(0));
        assumed = scenario.assumedWeights();
        actual = scenario.actualWeights();
        start = Noisy.of(steps.start(), actual);
        analysis.timeline().walk(instant -> {
            if (!stops.isEmpty()) {
                wanted.subSet(stops.get(stops.size() - 1).instant().time(), false, instant.time(), false)
                        .forEach(time -> add(Timeline.Instant.quiet(mission, time)));
            }
            add(instant);
        });
        mission.burns().forEach(burn -> steering.put(burn.name(), new NonlinearTargeting(mission, burn)));
    }

    static void checkSize(CaseAnalysis analysis, Place place) {
        int states = StateLayout.countedStates(analysis.scenario());
        int most = (int) (MOST_STATE_INSTANTS / states);
        if (analysis.timeline().size() > most) {
            throw place.fail("A Monte Carlo check keeps every step, and this case has "
                    + analysis.timeline().size() + "; with its " + states + " states the limit is " + most
                    + ". Lengthen the sensors' intervals, or shorten the mission.");
        }
    }

    private void add(Timeline.Instant instant) {
        Leg approach = null;
        if (!stops.isEmpty()) {
            double from = stops.get(stops.size() - 1).instant().time();
            StepFactory.Coasting coasting = steps.coast(from, instant.time());
            approach = new Leg(
                    coasting,
                    Noisy.of(coasting.step(), actual),
                    layout.crafts().stream()
                            .map(craft -> mission.pieces(craft).between(from, instant.time()))
                            .toList());
        }
        stops.add(new Stop(
                instant,
                approach,
                instant.redraws().isEmpty() ? List.of() : List.of(Noisy.of(steps.redraw(instant.redraws()), actual)),
                layout.crafts().stream()
                        .map(craft -> instant.geometry().state(craft))
                        .toList()));
    }
}
