package org.sextant.engine.model.mission;

import java.util.List;
import java.util.Map;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.dynamics.propagation.TransitionCache;
import org.sextant.engine.input.Place;

/**
 * A mission profile, flown.
 *
 * @param paths each vehicle's reference trajectory, cut into pieces that the mission's cases share
 * @param events every named moment but the burns, with its time
 * @param burns those within the analysis, in time order
 */
public record Mission(
        String epoch, List<TransitionCache> paths, Timetable timetable, Map<String, Double> events, List<Burn> burns) {

    public Trajectory trajectory() {
        return path(Vehicle.OWN);
    }

    public Trajectory path(Vehicle vehicle) {
        return pieces(vehicle).path();
    }

    public TransitionCache pieces(Vehicle vehicle) {
        return paths.get(vehicle.index());
    }

    public boolean hasTarget() {
        return paths.size() > 1;
    }

    public Environment environment() {
        return trajectory().environment();
    }

    public Window span() {
        return timetable.span();
    }

    public EventTimes clock() {
        return timetable.clock();
    }

    public List<Window> passes() {
        return timetable.passes();
    }

    public double step() {
        return timetable.step();
    }

    public Place place() {
        return timetable.place();
    }
}
