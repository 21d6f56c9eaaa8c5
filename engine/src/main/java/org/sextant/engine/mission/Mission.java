package org.sextant.engine.mission;

import java.util.List;
import java.util.Map;
import org.sextant.engine.force.World;
import org.sextant.engine.input.Place;
import org.sextant.engine.trajectory.Pieces;
import org.sextant.engine.trajectory.Trajectory;

/**
 * A mission profile, flown.
 *
 * @param paths each vehicle's reference trajectory, cut into pieces that the mission's cases share
 * @param events every named moment but the burns, with its time
 * @param burns those within the analysis, in time order
 */
public record Mission(
        String epoch, List<Pieces> paths, Timetable timetable, Map<String, Double> events, List<Burn> burns) {

    public Trajectory trajectory() {
        return path(Craft.VEHICLE);
    }

    public Trajectory path(Craft craft) {
        return pieces(craft).path();
    }

    public Pieces pieces(Craft craft) {
        return paths.get(craft.index());
    }

    public boolean hasTarget() {
        return paths.size() > 1;
    }

    public World world() {
        return trajectory().world();
    }

    public Window span() {
        return timetable.span();
    }

    public Clock clock() {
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
