package org.sextant.engine.model.mission;

import java.util.List;
import java.util.Map;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.BodyStates;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.parameter.Type;

/** The frames in which a vector or a covariance may be typed. */
public enum VectorFrame {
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
    public Axes axes(Environment environment, double time, State state) {
        BodyStates bodies = environment.bodies(time);
        return this == INERTIAL
                ? Axes.INERTIAL
                : Axes.rtn(state.minus(bodies.state(environment.dominant(bodies, state.position()))));
    }
}
