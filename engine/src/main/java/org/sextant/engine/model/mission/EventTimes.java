package org.sextant.engine.model.mission;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.sextant.engine.base.time.Moment;
import org.sextant.engine.dynamics.propagation.FlightException;
import org.sextant.engine.dynamics.propagation.Trajectory;
import org.sextant.engine.input.During;
import org.sextant.engine.input.When;

/** Turns times as typed into seconds since the epoch, once the events that they name are known. */
public final class EventTimes {
    private final Map<String, Double> times = new LinkedHashMap<>();
    private final double period;

    /** The period is not a number if the first orbit is open. */
    EventTimes(double period) {
        this.period = period;
        times.put(Moment.EPOCH, 0.0);
    }

    void set(String event, double time) {
        times.put(event, time);
    }

    boolean knows(When when) {
        return times.containsKey(when.moment().event());
    }

    double timeOf(String event) {
        return Objects.requireNonNull(times.get(event), event);
    }

    public double start() {
        return timeOf(Moment.START);
    }

    public double end() {
        return timeOf(Moment.END);
    }

    /** The whole analysis. */
    public Window span() {
        return new Window(start(), end());
    }

    /** A time, which may lie outside the analysis. */
    public double time(When when) {
        Moment moment = when.moment();
        if (moment.revolutions() != 0 && Double.isNaN(period)) {
            throw when.fail("The trajectory starts on an open orbit, so 'rev' has no length. Use h or min.");
        }
        return timeOf(moment.event())
                + moment.seconds()
                + (moment.revolutions() == 0 ? 0 : moment.revolutions() * period);
    }

    /** A time that must lie within the analysis. */
    public double within(When when) {
        double time = time(when);
        if (time < start() - Trajectory.INSTANT || time > end() + Trajectory.INSTANT) {
            throw when.fail("This is " + FlightException.hours(time)
                    + " after the epoch, outside the analysis, which runs from "
                    + FlightException.hours(start()) + " to " + FlightException.hours(end()) + ".");
        }
        return Math.max(start(), Math.min(end(), time));
    }

    /** A span, which may reach outside the analysis. */
    public Window window(During span) {
        Window window = new Window(time(span.from()), time(span.to()));
        if (window.to() <= window.from()) {
            throw span.from()
                    .fail("This runs from " + FlightException.hours(window.from()) + " to "
                            + FlightException.hours(window.to()) + ". It must end after it starts.");
        }
        return window;
    }
}
