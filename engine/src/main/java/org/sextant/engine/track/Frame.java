package org.sextant.engine.track;

import static org.sextant.engine.track.BadFileException.quoted;

import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frames;
import org.orekit.utils.IERSConventions;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.SolarSystem;

/** The axes on which a file may give its states. ICRF is taken as EME2000, from which it differs by 0.02 arcsec. */
enum Frame {
    EME2000,
    ECLIPTIC,
    TOD,
    MOD,
    TEME;

    private static final Axes ECLIPTIC_AXES = Axes.INERTIAL.turnedAboutX(Math.toRadians(84_381.448 / 3600));

    static Frame named(String name, int line) {
        String advice = "Export the trajectory in an inertial frame: EME2000, ICRF or the ecliptic of J2000.";
        return switch (name.toUpperCase(Locale.ROOT).replaceAll("[\\s_]", "")) {
            case "EME2000", "J2000", "ICRF", "ICRF2", "ICRF3", "GCRF", "ICRF/J2000.0", "MJ2000EQ" -> EME2000;
            case "ECLIPTIC", "ECLIPTICOFJ2000.0", "ECLIPJ2000", "J2000ECLIPTIC", "MJ2000EC" -> ECLIPTIC;
            case "TOD", "TRUEOFDATE" -> TOD;
            case "MOD", "MEANOFDATE" -> MOD;
            case "TEME", "TEMEOFDATE" -> TEME;
            default -> throw new BadFileException(line, "The frame is " + quoted(name) + ". " + advice);
        };
    }

    static Frame named(String name, Body centre, int line) {
        Frame frame = named(name, line);
        if (centre == SolarSystem.MOON && frame != EME2000 && frame != ECLIPTIC) {
            String doubt = " may mean the Moon's equator or the Earth's. Export the trajectory in EME2000 or ICRF.";
            throw new BadFileException(line, "About the Moon, the frame " + quoted(name) + doubt);
        }
        return frame;
    }

    static Body centre(String name, int line) {
        String advice = "Export the trajectory about the centre of the Earth or the Moon.";
        return switch (name.strip().toUpperCase(Locale.ROOT)) {
            case "EARTH" -> SolarSystem.EARTH;
            case "MOON", "LUNA" -> SolarSystem.MOON;
            default -> throw new BadFileException(line, "The centre is " + quoted(name) + ". " + advice);
        };
    }

    Axes axes(double time) {
        if (this == EME2000 || this == ECLIPTIC) {
            return this == EME2000 ? Axes.INERTIAL : ECLIPTIC_AXES;
        }
        Frames frames = Times.CONTEXT.getFrames();
        IERSConventions model = IERSConventions.IERS_1996;
        var ofDate = this == TEME ? frames.getTEME() : this == TOD ? frames.getTOD(model, true) : frames.getMOD(model);
        var turn = ofDate.getStaticTransformTo(frames.getEME2000(), Times.date(time));
        return new Axes(
                turn.transformVector(Vector3D.PLUS_I),
                turn.transformVector(Vector3D.PLUS_J),
                turn.transformVector(Vector3D.PLUS_K));
    }
}
