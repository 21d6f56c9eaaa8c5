package org.sextant.engine.mission;

import java.util.List;
import java.util.Map;
import org.sextant.engine.force.World;
import org.sextant.engine.geometry.Axes;
import org.sextant.engine.geometry.State;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.sky.Sky;

/** The frames in which a vector or a covariance may be typed. */
public enum Frames {
    RTN,
    INERTIAL;

    public static final Type.Choice CHOICE = new Type.Choice(
            List.of("RTN", "inertial"),
            Map.of("ric", "RTN", "rsw", "RTN", "uvw", "RTN", "eme2000", "inertial", "j2000", "inertial"),
            Map.of(
                    "lvlh",
                    "LVLH has two meanings: x may be radial or along-track. Write RTN and give the components"
                            + " as radial, transverse, normal."));

    /** The axes at a state. RTN is about the body whose sphere of influence holds it. */
    public Axes axes(World world, double time, State state) {
        Sky sky = world.sky(time);
        return this == INERTIAL
                ? Axes.INERTIAL
                : Axes.rtn(state.minus(sky.state(world.dominant(sky, state.position()))));
    }
}
