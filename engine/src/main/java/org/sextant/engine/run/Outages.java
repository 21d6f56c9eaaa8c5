package org.sextant.engine.run;

import java.util.ArrayList;
import java.util.List;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.When;
import org.sextant.engine.model.mission.EventTimes;
import org.sextant.engine.result.Outage;
import org.sextant.engine.result.Requirement;
import org.sextant.engine.sensor.ScheduledSensor;

/** Runs a case again with each of its sensors failed in turn. */
final class Outages {
    private Outages() {}

    static List<Outage> of(
            Mapping tree, CaseAnalysis whole, List<Requirement> requirements, CaseFactory factory, Stage stage) {
        Given<When> failure = whole.scenario().study().selection().get().eachFailingAt();
        EventTimes clock = whole.mission().clock();
        double time = clock.time(failure.get());
        List<Outage> outages = new ArrayList<>();
        for (ScheduledSensor sensor : whole.scenario().instruments()) {
            Given<When> own = sensor.inputs().failsAt();
            if (!sensor.canFail() || (own.isStated() && clock.time(own.get()) <= time)) {
                continue;
            }
            Mapping failed = (Mapping) own.replacedIn(tree, failure.node().orElseThrow());
            try {
                CaseAnalysis analysis = factory.prepare(failed).run(List.of(), share -> stage.accept(1));
                outages.add(new Outage(sensor.name(), null, Requirement.judge(requirements, analysis.values())));
            } catch (InvalidInputException | ArithmeticException e) {
                outages.add(new Outage(sensor.name(), String.valueOf(e.getMessage()), List.of()));
            }
        }
        return List.copyOf(outages);
    }
}
