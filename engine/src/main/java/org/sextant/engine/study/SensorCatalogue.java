package org.sextant.engine.study;

import java.util.List;
import java.util.Map;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.input.Description;
import org.sextant.engine.model.study.Suite;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.sensor.SensorInputs;

/** Ready-made sensors with published errors, to start a suite from. */
public final class SensorCatalogue {
    private SensorCatalogue() {}

    /** The sensor is ready to be added to a suite's list. */
    public record Entry(String label, String help, Mapping sensor) {}

    public static List<Entry> entries() {
        List<Map.Entry<Section, Mapping>> examples = Description.examples(Suite.class, SensorInputs.class);
        return examples.stream()
                .map(example -> {
                    Section section = example.getKey();
                    boolean several = examples.stream()
                                    .filter(other -> other.getKey().name().equals(section.name()))
                                    .count()
                            > 1;
                    return new Entry(
                            several
                                    ? section.label() + ": "
                                            + example.getValue().text("name").orElseThrow()
                                    : section.label(),
                            section.help(),
                            section.expand(example.getValue()));
                })
                .toList();
    }
}
