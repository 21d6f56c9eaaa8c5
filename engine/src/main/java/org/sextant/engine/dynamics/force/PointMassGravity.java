package org.sextant.engine.dynamics.force;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.BodyStates;

/** A body's central attraction, with ρ the position from it: a = −μ ρ/|ρ|³ and ∂a/∂r = μ/|ρ|³ (3 ρ̂ ρ̂ᵀ − I). */
public record PointMassGravity(Body body, double mu) implements ForceModel {
    @Override
    public Vector3D acceleration(BodyStates bodies, State state) {
        return addTo(Vector3D.ZERO, bodies, state);
    }

    @Override
    public Vector3D addTo(Vector3D sum, BodyStates bodies, State state) {
        Vector3D relative = state.position().subtract(bodies.position(body));
        return sum.add(-strength(mu, relative), relative);
    }

    @Override
    public void partials(BodyStates bodies, State state, ForcePartials out) {
        Vector3D relative = state.position().subtract(bodies.position(body));
        double strength = strength(mu, relative);
        out.position(3 * strength / relative.getNormSq(), relative, relative).position(-strength);
    }

    static double strength(double mu, Vector3D relative) {
        double distance = relative.getNorm();
        return mu / (distance * distance * distance);
    }
}
