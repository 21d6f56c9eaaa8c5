package org.sextant.engine.dynamics.force;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.BodyStates;

/**
 * A body's zonal harmonics. With u the sine of the latitude and k the pole, degree n gives
 *
 * <pre>a = μ Jn Rⁿ / rⁿ⁺² · (P'ₙ₊₁(u) r̂ − P'ₙ(u) k)</pre>
 */
public record ZonalHarmonics(Body body, double mu, int degree) implements ForceModel {
    @Override
    public Vector3D acceleration(BodyStates bodies, State state) {
        Vector3D position = state.position().subtract(bodies.position(body));
        Vector3D pole = bodies.axes(body).z();
        double referenceRadius = body.figure().referenceRadius();
        double r = position.getNorm();
        double u = position.dotProduct(pole) / r;
        double radial = 0;
        double polar = 0;
        double scale = mu / (r * r) * referenceRadius / r;
        for (int n = 2; n <= degree; n++) {
            scale *= referenceRadius / r;
            radial += scale * body.figure().zonals().get(n - 2) * slope(n + 1, u);
            polar -= scale * body.figure().zonals().get(n - 2) * slope(n, u);
        }
        return new Vector3D(radial / r, position, polar, pole);
    }

    @Override
    public void partials(BodyStates bodies, State state, ForcePartials out) {
        Vector3D position = state.position().subtract(bodies.position(body));
        Vector3D pole = bodies.axes(body).z();
        double referenceRadius = body.figure().referenceRadius();
        double r = position.getNorm();
        Vector3D up = position.scalarMultiply(1 / r);
        double u = up.dotProduct(pole);
        Vector3D north = pole.subtract(u, up);
        double scale = mu / (r * r * r) * referenceRadius / r;
        for (int n = 2; n <= degree; n++) {
            scale *= referenceRadius / r;
            double size = scale * body.figure().zonals().get(n - 2);
            out.position(size, new Vector3D(-(n + 3) * slope(n + 1, u), up, (n + 2) * slope(n, u), pole), up);
            out.position(size, new Vector3D(curvature(n + 1, u), up, -curvature(n, u), pole), north);
            out.position(size * slope(n + 1, u));
        }
    }

    /** P'ₙ(u). */
    private static double slope(int n, double u) {
        double square = u * u;
        return switch (n) {
            case 2 -> 3 * u;
            case 3 -> (15 * square - 3) / 2;
            case 4 -> (35 * square - 15) * u / 2;
            default -> ((315 * square - 210) * square + 15) / 8;
        };
    }

    /** P''ₙ(u). */
    private static double curvature(int n, double u) {
        return switch (n) {
            case 2 -> 3;
            case 3 -> 15 * u;
            case 4 -> (105 * u * u - 15) / 2;
            default -> (315 * u * u - 105) * u / 2;
        };
    }
}
