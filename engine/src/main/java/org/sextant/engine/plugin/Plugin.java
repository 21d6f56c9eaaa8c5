package org.sextant.engine.plugin;

import java.util.List;

/**
 * A team's own sensors and forces. Its jar names the class in {@code META-INF/services/org.sextant.engine.plugin.Plugin}. A
 * study asks for one of its types as {@code type: name/word}.
 */
public interface Plugin {
    /** Up to 40 lower-case letters, digits and hyphens. */
    String name();

    String version();

    /** Records that implement {@code SensorInputs} or {@code MissionForce}. */
    List<Class<? extends Record>> types();
}
