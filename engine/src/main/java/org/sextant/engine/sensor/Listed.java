package org.sextant.engine.sensor;

import java.util.List;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.input.Values;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;

/** The key under which a sensor takes an explicit list of sightings. */
final class Listed {
    private Listed() {}

    static void checkUnused(Values sensor, Cautions cautions) {
        if (sensor.has("sightings")) {
            cautions.unused(
                    sensor,
                    "listed sightings are taken as they stand, seen or not. Remove it, or give an interval instead.",
                    "measures",
                    "field-of-view",
                    "sun-exclusion",
                    "lowest-sun",
                    "lowest-view",
                    "smallest-crater",
                    "landmark-catalogue",
                    "stars",
                    "star-elevation",
                    "faintest-star",
                    "star-catalogue",
                    "longest-range",
                    "bright-within",
                    "sun-limit-near",
                    "sun-limit-far",
                    "sun-limit-scale");
            if (sensor.has("lighting") && sensor.is("lighting", "sunlit")) {
                cautions.unused(sensor, "listed sightings are taken as they stand, lit or not. Remove it.", "lighting");
            }
        }
    }

    static Parameter sightings(Parameter... subjects) {
        Section entry = Section.of("sighting", "Sighting", "One measurement.", subjects)
                .between(List.of(Parameter.required("at", "Time", new Type.Time(), "When it is made.")), List.of());
        return Parameter.optional(
                "sightings",
                "Listed sightings",
                new Type.ListOf(new Type.Group(entry), 10_000),
                "Exactly these measurements, with no test of visibility, instead of an interval and the catalogues.");
    }
}
