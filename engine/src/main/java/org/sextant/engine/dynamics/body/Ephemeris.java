package org.sextant.engine.dynamics.body;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.State;

/**
 * JPL's DE405, from 1960 to 2060. Times are seconds of TDB since J2000.
 *
 * <p>The resource holds 1,143 records of 32 days. Each has, as little-endian doubles, the Chebyshev coefficients of the
 * four series below, in km and radians, laid out as JPL lays them out.
 */
public final class Ephemeris {
    private static final double DAY = 86_400;
    private static final double RECORD_SECONDS = 32 * DAY;
    private static final int RECORDS = 1143;
    private static final int RECORD_LENGTH = 576;
    private static final double EARTH_MOON_MASS_RATIO = 81.30056;
    private static final double ARCSEC = Math.toRadians(1.0 / 3600);

    public static final double FIRST = (2_436_912.5 - 2_451_545.0) * DAY;
    public static final double LAST = FIRST + RECORDS * RECORD_SECONDS;

    private record Series(int offset, int coefficients, int intervals, double toSi) {}

    private static final Series BARYCENTRE = new Series(0, 13, 2, 1000);
    private static final Series MOON = new Series(78, 13, 8, 1000);
    private static final Series SUN = new Series(390, 11, 2, 1000);
    private static final Series LIBRATIONS = new Series(456, 10, 4, 1);
    private static final double[] TABLE = load();

    private Ephemeris() {}

    /** The Moon, from the Earth's centre. */
    public static State moon(double time) {
        return evaluate(MOON, time);
    }

    /** The Sun, from the Earth's centre. */
    public static State sun(double time) {
        State earth = evaluate(BARYCENTRE, time).minus(moon(time).times(1 / (1 + EARTH_MOON_MASS_RATIO)));
        return evaluate(SUN, time).minus(earth);
    }

    /** The Moon's principal axes, which lie within 0.03° of the axes of its maps. */
    public static Axes moonAxes(double time) {
        Vector3D euler = evaluate(LIBRATIONS, time).position();
        return Axes.INERTIAL
                .turnedAboutZ(euler.getX())
                .turnedAboutX(euler.getY())
                .turnedAboutZ(euler.getZ());
    }

    /**
     * The Earth's axes, from the precession of its pole and the Earth rotation angle. Nutation and polar motion are
     * left out, and UT1 is taken as TT − 69 s, which moves a longitude by up to 0.2° and no dispersion at all.
     */
    public static Axes earthAxes(double time) {
        double centuries = time / (36_525 * DAY);
        double x = 2004.191898 * centuries * ARCSEC;
        double y = -22.4072747 * centuries * centuries * ARCSEC;
        double turns = 0.7790572732640 + 1.0027378119113546 * (time - 69) / DAY;
        return Axes.aboutPole(new Vector3D(x, y, Math.sqrt(1 - x * x - y * y))).turnedAboutZ(2 * Math.PI * (turns % 1));
    }

    private static State evaluate(Series series, double time) {
        if (!(time >= FIRST && time <= LAST)) {
            throw new IllegalArgumentException("The time lies outside the ephemeris, which covers 1960 to 2060.");
        }
        double length = RECORD_SECONDS / series.intervals();
        int interval = Math.min((int) ((time - FIRST) / length), RECORDS * series.intervals() - 1);
        double u = 2 * (time - (FIRST + interval * length)) / length - 1;
        int count = series.coefficients();
        int start = interval / series.intervals() * RECORD_LENGTH
                + series.offset()
                + interval % series.intervals() * 3 * count;
        double[] sum = new double[6];
        // T(k+1) = 2u T(k) − T(k−1), and its derivative. T(−1) = T(1) starts it at k = 0.
        double value = 1;
        double previous = u;
        double slope = 0;
        double previousSlope = 1;
        for (int k = 0; k < count; k++) {
            for (int axis = 0; axis < 3; axis++) {
                double coefficient = TABLE[start + axis * count + k] * series.toSi();
                sum[axis] += coefficient * value;
                sum[axis + 3] += coefficient * slope * 2 / length;
            }
            double next = 2 * u * value - previous;
            double nextSlope = 2 * value + 2 * u * slope - previousSlope;
            previous = value;
            previousSlope = slope;
            value = next;
            slope = nextSlope;
        }
        return State.of(sum, 0);
    }

    private static double[] load() {
        double[] table = new double[RECORDS * RECORD_LENGTH];
        ByteBuffer.wrap(Resources.bytes("de405.bin"))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer()
                .get(table);
        return table;
    }
}
