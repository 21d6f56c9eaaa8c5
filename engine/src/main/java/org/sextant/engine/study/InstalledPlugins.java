package org.sextant.engine.study;

import java.util.List;
import org.sextant.engine.dynamics.force.MissionForce;
import org.sextant.engine.input.Description;
import org.sextant.engine.plugin.Plugins;
import org.sextant.engine.sensor.SensorInputs;

/** The plug-ins that studies can use here. */
public final class InstalledPlugins {
    private InstalledPlugins() {}

    /**
     * Loads and checks them, and gives each one's name, version and digest.
     *
     * @throws IllegalStateException with a message for whoever installed one that cannot be used
     */
    public static List<String> identities() {
        for (Plugins.Installed plugin : Plugins.installed()) {
            for (Class<?> type : plugin.types()) {
                if (!SensorInputs.class.isAssignableFrom(type) && !MissionForce.class.isAssignableFrom(type)) {
                    throw new IllegalStateException("The plug-in '" + plugin.name() + "' lists " + type.getName()
                            + ", which is neither SensorInputs nor a MissionForce.");
                }
                Description.of(type);
            }
        }
        return Plugins.installed().stream().map(Plugins.Installed::identity).toList();
    }
}
