package org.sextant.engine.model.mission;

import java.util.List;
import org.sextant.engine.dynamics.force.GravityModel;
import org.sextant.engine.dynamics.force.MissionForce;
import org.sextant.engine.input.Epoch;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.PartHeading;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.When;
import org.sextant.engine.unit.Dimension;

/** A mission profile as a study states it. {@link MissionPlan} checks it, and {@link Mission} is what flying it gives. */
@Key("The reference trajectory, with its burns, events and tracking passes.")
@Key.Word("mission")
@Key.Label("Mission profile")
public record MissionProfile(
        PartHeading heading,

        @Key("The zero of mission time, with its time scale: 2027-03-14T09:30:00 UTC.") @Key.Required
        Given<Epoch> epoch,

        @Key("How the reference trajectory is given.") ReferenceTrajectory trajectory,

        @Key("When the analysis ends, such as '3 rev', '26.7 h' or an event.")
        When end,

        @Key("When the analysis starts, if later than the trajectory does. Initial errors hold there.")
        Given<When> start,

        @Key("For a rendezvous: the orbit of the passive vehicle at the epoch.")
        Given<Orbit> target,

        Given<GravityModel> gravity,

        @Key("Forces besides gravity. They shape the reference trajectory and the transition matrix.")
        @Key.Most(20)
        @MissionForce.BuiltIn
        List<MissionForce> forces,

        @Key("Named moments that other times refer to.") @Key.Most(200)
        List<MissionEvent> events,

        @Key("The burns, in any order.") @Key.Most(100) Given<List<PlannedBurn>> burns,

        @Key("When sensors may measure. With none, they always may.") @Key.Label("Tracking passes") @Key.Most(200)
        Given<List<Passes>> passes,

        @Key(
                "The longest gap between samples of histories; a 600th of the mission unless given. Metrics do not depend on it.")
        @Key.Label("Output step")
        @Key.Range(of = Dimension.DURATION, min = 0.01, max = 86_400)
        Given<Double> step,

        @Key("The file that the trajectory was imported from, with its span and digest. Reports name it.")
        @Key.Label("Source file")
        @Key.Most(1000)
        Given<String> source,

        Place place) {
    /** The longest mission, in seconds. */
    static final double LONGEST = 400 * 86_400.0;
}
