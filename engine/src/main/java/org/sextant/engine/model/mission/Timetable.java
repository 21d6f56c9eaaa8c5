package org.sextant.engine.model.mission;

import java.util.List;
import org.sextant.engine.input.Place;

/**
 * When a mission runs, tracks and is sampled, which most missions can tell without being flown.
 *
 * @param scheduled whether the profile limits measurements to passes
 * @param step the longest gap between samples
 */
public record Timetable(EventTimes clock, boolean scheduled, List<Window> passes, double step, Place place) {
    public Window span() {
        return clock.span();
    }
}
