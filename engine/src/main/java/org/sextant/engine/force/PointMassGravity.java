package org.sextant.engine.force;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.geometry.State;
import org.sextant.engine.sky.Body;
import org.sextant.engine.sky.Sky;

/** A body's central attraction, with ρ the position from it: a = −μ ρ/|ρ|³ and ∂a/∂r = μ/|ρ|³ (3 ρ̂ ρ̂ᵀ − I). */
public record PointMassGravity(Body body, double mu) implements ForceModel {
    @Override
    public Vector3D acceleration(Sky sky, State state) {
        return addTo(Vector3D.ZERO, sky, state);
    }

    @Override
    public Vector3D addTo(Vector3D sum, Sky sky, State state) {
        Vector3D relative = state.position().subtract(sky.position(body));
        return sum.add(-strength(mu, relative), relative);
    }

    @Override
    public void partials(Sky sky, State state, ForcePartials out) {
        Vector3D relative = state.position().subtract(sky.position(body));
        double strength = strength(mu, relative);
        out.position(3 * strength / relative.getNormSq(), relative, relative).position(-strength);
    }

    static double strength(double mu, Vector3D relative) {
        double distance = relative.getNorm();
        return mu / (distance * distance * distance);
    }
}
