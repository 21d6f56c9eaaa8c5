package org.sextant.engine.base.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.sextant.engine.dynamics.body.SolarSystem;

class ConicTest {
    private static final double MU = SolarSystem.MOON.mu();

    @Test
    void theBPlaneIsWhereTheIncomingAsymptotePassesTheBody() {
        // Far out and fast, the path is its asymptote: along x, 3,000 km towards −y and 4,000 km towards −z.
        State incoming = new State(new Vector3D(-1e14, -3e6, -4e6), new Vector3D(1000, 0, 0));

        assertThat(new Conic(incoming, MU).bPlane(Vector3D.PLUS_K))
                .containsExactly(new double[] {3e6, 4e6}, within(1.0));
    }

    @Property(seed = "3", tries = 50)
    void periapsisAndBPlaneAreTheSameAllAlongAHyperbola(@ForAll @DoubleRange(min = -2, max = 2) double anomaly) {
        Axes plane = Axes.INERTIAL.turnedAboutZ(1).turnedAboutX(0.5);
        Conic conic = new Conic(Conic.stateAt(MU, 5e6, 1.5, anomaly, plane), MU);

        assertThat(conic.periapsisRadius()).isCloseTo(2e6, within(1e-3));
        assertThat(conic.bPlane(Vector3D.PLUS_K))
                .containsExactly(
                        new Conic(Conic.stateAt(MU, 5e6, 1.5, 0, plane), MU).bPlane(Vector3D.PLUS_K), within(1e-3));
    }

    @Property(seed = "4", tries = 50)
    void aCrossingIsFoundOnTheWantedBranch(@ForAll @DoubleRange(min = -0.6, max = 0.2) double anomaly) {
        State wanted = Conic.stateAt(MU, 3.6e6, 0.9, -0.3, Axes.INERTIAL);

        State found = new Conic(Conic.stateAt(MU, 3.6e6, 0.9, anomaly, Axes.INERTIAL), MU)
                .crossing(wanted.position().getNorm(), true)
                .orElseThrow()
                .state();

        assertThat(found.position().distance(wanted.position())).isLessThan(0.01);
    }
}
