package org.sextant.engine.dynamics.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.sextant.engine.Fixtures;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.time.EpochText;

class EphemerisTest {

    @Test
    void theMoonAndTheSunMatchAnIndependentEvaluationOfDe405() throws IOException {
        List<String> lines = Files.readAllLines(Fixtures.sharedData("truth/sun_moon_de405.csv"));

        assertThat(lines).hasSizeGreaterThan(200);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            double time = (Double.parseDouble(cells[0]) - 2_451_545) * 86_400;
            double[] metres = Stream.of(cells)
                    .skip(2)
                    .mapToDouble(cell -> 1000 * Double.parseDouble(cell))
                    .toArray();
            for (State error : List.of(
                    Ephemeris.moon(time).minus(State.of(metres, 0)),
                    Ephemeris.sun(time).minus(State.of(metres, 6)))) {
                assertThat(error.position().getNorm()).isLessThan(0.01);
                assertThat(error.velocity().getNorm()).isLessThan(1e-6);
            }
        }
    }

    @Property(seed = "1", tries = 200)
    void theMoonKeepsItsFaceToTheEarthAndObeysCassinisLaw(@ForAll @DoubleRange(min = -39, max = 59) double years) {
        double time = years * 365.25 * 86_400;
        Axes axes = Ephemeris.moonAxes(time);
        Vector3D earth = axes.toLocal(Ephemeris.moon(time).position().negate());
        Vector3D eclipticPole =
                Axes.INERTIAL.turnedAboutX(Math.toRadians(23.4393)).z();

        assertThat(Math.toDegrees(Math.abs(earth.getAlpha()))).isLessThan(8.2);
        assertThat(Math.toDegrees(Math.abs(earth.getDelta()))).isLessThan(6.9);
        assertThat(Math.toDegrees(Vector3D.angle(axes.z(), eclipticPole))).isCloseTo(1.543, within(0.07));
    }

    @Test
    void theSunIsOverGreenwichAtNoonWhenTheEquationOfTimeIsZero() {
        double time = EpochText.parse("2027-04-15T12:00:00 UTC");
        Vector3D sun = Ephemeris.earthAxes(time).toLocal(Ephemeris.sun(time).position());

        assertThat(Math.toDegrees(sun.getAlpha())).isCloseTo(0, within(0.1));
        assertThat(Math.toDegrees(sun.getDelta())).isCloseTo(9.75, within(0.1));
    }

    @Test
    void theCataloguesHoldKnownObjectsWhereTheyBelong() {
        assertThat(Star.brighterThan(-1))
                .singleElement()
                .satisfies(sirius -> assertThat(Vector3D.angle(
                                sirius.direction(), new Vector3D(Math.toRadians(101.287), Math.toRadians(-16.716))))
                        .isLessThan(1e-4));
        assertThat(Crater.widerThan(80e3))
                .filteredOn(crater -> crater.name().equals("Tycho"))
                .singleElement()
                .satisfies(tycho -> assertThat(Vector3D.angle(
                                tycho.direction(), new Vector3D(Math.toRadians(-11.2), Math.toRadians(-43.3))))
                        .isLessThan(1e-3));
    }
}
