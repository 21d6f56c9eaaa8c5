package org.sextant.engine.sensor;

import java.util.List;
import java.util.Optional;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.model.budget.Disturbance;
import org.sextant.engine.model.mission.Mission;

/** A sensor at work: it says what it can measure, and gives the model of each measurement. {@link SensorInputs} make it. */
public interface Sensor {

    /** What it can measure at one instant of the reference trajectory. */
    Visibility look(ReferenceGeometry geometry);

    /** The sensor that looks on one mission at those times, for one that must plan ahead. */
    default Sensor aboard(Mission mission, double[] times) {
        return this;
    }

    /** When within one of its intervals it measures, for a sensor that waits for an event. */
    default Due due(Mission mission, double from, double to) {
        return new Due(to, -1);
    }

    /** How it drives the filter's propagation, for a sensor that senses the acceleration. */
    default Optional<Drive> drives() {
        return Optional.empty();
    }

    /** Cautions about a measurement that its inputs allow and that a real sensor could hardly make. */
    default void review(ReferenceGeometry geometry, Cautions cautions) {}

    /** Whether it needs the mission to have a target. */
    default boolean needsTarget() {
        return false;
    }

    /**
     * The errors that an inertial unit puts into the filter's propagation.
     *
     * @param working when it can drive the propagation
     * @param errors while it does
     * @param onceFailed what takes their place from its failure on
     */
    record Drive(Disturbance.Schedule working, List<Disturbance> errors, List<Disturbance> onceFailed) {}

    /** A time, and the number that the geometry of that time will carry as its entry. */
    record Due(double time, int entry) {}
}
