package org.sextant.engine.track;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.orekit.data.DataSource;
import org.orekit.errors.OrekitException;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.CartesianCovariance;
import org.orekit.files.ccsds.ndm.odm.OdmCommonMetadata;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.files.ccsds.ndm.odm.opm.Maneuver;
import org.orekit.files.ccsds.ndm.odm.opm.Opm;
import org.orekit.files.ccsds.utils.lexical.ParseToken;
import org.orekit.files.ccsds.utils.lexical.TokenType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.dynamics.body.Body;
import org.sextant.engine.dynamics.body.SolarSystem;

/** Reads CCSDS OEM and OPM messages, as text or XML, through Orekit. */
final class CcsdsReader {
    /** Before a centre's or a frame's name, this keeps Orekit from loading data to model it. */
    private static final String UNMODELLED = "NAMED ";

    private static final Set<String> NAMES = Set.of("CENTER_NAME", "REF_FRAME", "COV_REF_FRAME", "MAN_REF_FRAME");

    private static final Set<String> RTN = Set.of("RTN", "RSW", "RIC", "QSW", "UVW");

    private final Track track;
    private final ParserBuilder parsers = new ParserBuilder(Times.CONTEXT)
            .withMu(SolarSystem.EARTH.mu())
            .withDefaultMass(1000)
            .withFilter(this::screen);
    private Body centre = SolarSystem.EARTH;
    private int line;

    private CcsdsReader(String format) {
        track = new Track(format);
    }

    static Track read(FileText text, boolean ephemeris) {
        String opening = text.opening().stripLeading();
        boolean xml = opening.startsWith("<");
        if (xml && text.contains("<!DOCTYPE")) {
            throw new Unreadable(0, "The XML has a DOCTYPE, which could pull in other files. Remove it.");
        }
        // Orekit tells XML by its declaration, and the text is already decoded.
        String start = xml
                ? "<?xml version=\"1.0\" encoding=\"UTF-8\"?>" + opening.replaceFirst("^<\\?xml[^>]*>", "")
                : opening;
        DataSource source = new DataSource("the file", (DataSource.ReaderOpener) () ->
                FileText.reader(Stream.concat(Stream.of(start), text.pieces().skip(1))
                        .map(piece -> xml ? piece : piece.replace('\t', ' '))));
        CcsdsReader reader = new CcsdsReader((ephemeris ? "CCSDS OEM" : "CCSDS OPM") + (xml ? " (XML)" : ""));
        try {
            if (ephemeris) {
                reader.segments(
                        reader.parsers.buildOemParser().parseMessage(source).getSegments());
            } else {
                reader.state(reader.parsers.buildOpmParser().parseMessage(source));
            }
        } catch (Unreadable | UncheckedIOException e) {
            throw e;
        } catch (RuntimeException e) {
            // Orekit answers a damaged message with many kinds of exception.
            String cause = e instanceof OrekitException || e instanceof IllegalArgumentException
                    ? String.valueOf(e.getMessage())
                    : "a part is missing";
            throw new Unreadable(
                    reader.line,
                    "This is not a valid " + reader.track.format + ": "
                            + cause.substring(0, Math.min(300, cause.length())) + ".");
        }
        return reader.track;
    }

    /** Refuses a centre, frame or time system by name, before Orekit can stumble on it. */
    private List<ParseToken> screen(ParseToken token) {
        line = token.getLineNumber();
        String name = token.getName();
        if (token.getType() != TokenType.ENTRY) {
            return List.of(token);
        }
        String content = Objects.requireNonNullElse(token.getRawContent(), "").strip();
        switch (name) {
            case "CENTER_NAME" -> centre = Frame.centre(content, line);
            case "REF_FRAME" -> Frame.named(content, SolarSystem.EARTH, line);
            case "TIME_SYSTEM" -> Times.scale(content, line);
            case "COMMENT" -> {
                return List.of();
            }
            default -> {}
        }
        return List.of(
                NAMES.contains(name)
                        ? new ParseToken(
                                token.getType(),
                                name,
                                UNMODELLED + content,
                                token.getUnits(),
                                line,
                                token.getFileName())
                        : token);
    }

    private void segments(List<OemSegment> segments) {
        for (OemSegment segment : segments) {
            // States outside the useable span are padding for interpolation, and may overlap the next segment.
            double from = Times.seconds(segment.getStart()) - 1e-3;
            double to = Times.seconds(segment.getStop()) + 1e-3;
            int padding = 0;
            for (TimeStampedPVCoordinates each : segment.getCoordinates()) {
                double time = Times.seconds(each.getDate());
                if (time < from || time > to) {
                    padding++;
                } else {
                    add(segment.getMetadata(), time, each);
                }
            }
            if (padding > 0) {
                track.notes.add("States outside their segment's useable span are left out: " + padding + ".");
            }
        }
        for (OemSegment segment : segments) {
            for (CartesianCovariance each : segment.getCovarianceMatrices()) {
                if (!track.samples.isEmpty()
                        && Math.abs(Times.seconds(each.getEpoch())
                                        - track.samples.get(0).time())
                                < 1e-3) {
                    covariance(segment.getMetadata(), each);
                    return;
                }
            }
        }
        if (segments.stream()
                .anyMatch(segment -> !segment.getCovarianceMatrices().isEmpty())) {
            track.notes.add("No covariance in the file is at its first state, so none gives the injection error.");
        }
    }

    private void state(Opm message) {
        add(message.getMetadata(), Times.seconds(message.getDate()), message.getPVCoordinates());
        for (Maneuver burn : message.getManeuvers()) {
            double time =
                    Times.seconds(burn.getEpochIgnition()) + (burn.getDuration() > 0 ? burn.getDuration() / 2 : 0);
            String frame = plain(burn.getReferenceFrame().getName());
            boolean rtn = RTN.contains(frame);
            Axes axes = rtn ? Axes.INERTIAL : Frame.named(frame, centre, 0).axes(time);
            track.manoeuvres.add(new Track.Manoeuvre(time, axes.toInertial(burn.getDV()), rtn));
        }
        if (message.getData().getCovarianceBlock() != null) {
            covariance(message.getMetadata(), message.getData().getCovarianceBlock());
        }
    }

    /** A covariance that cannot be used does not spoil the trajectory. */
    private void covariance(OdmCommonMetadata metadata, CartesianCovariance given) {
        Track.Sample first = track.samples.get(0);
        String frame = plain(given.getReferenceFrame().getName());
        Axes axes;
        try {
            axes = RTN.contains(frame) ? Axes.rtn(first.state()) : axes(metadata, frame, track.centre, first.time());
        } catch (Unreadable unknown) {
            track.notes.add("The covariance is in " + Unreadable.quoted(frame)
                    + ", so it is not used. Export it in RTN or EME2000.");
            return;
        }
        track.injection = Injection.of(
                        new DMatrixRMaj(given.getCovarianceMatrix().getData()), axes)
                .orElse(null);
        if (track.injection == null) {
            track.notes.add(
                    "The covariance is not used: it is zero, or has variances or correlations that no covariance can have.");
        }
    }

    private static Axes axes(OdmCommonMetadata metadata, String frame, Body about, double time) {
        AbsoluteDate frozen = metadata.getFrameEpoch();
        return Frame.named(frame, about, 0).axes(frozen == null ? time : Times.seconds(frozen));
    }

    private void add(OdmCommonMetadata metadata, double time, PVCoordinates state) {
        Body about = Frame.centre(plain(metadata.getCenter().getName()), 0);
        String frame = plain(metadata.getReferenceFrame().getName());
        track.describe(about, frame, metadata.getTimeSystem().name());
        track.add(
                time,
                about,
                axes(metadata, frame, about, time),
                new State(state.getPosition(), state.getVelocity()),
                0);
    }

    private static String plain(String name) {
        return name.substring(UNMODELLED.length()).toUpperCase(Locale.ROOT);
    }
}
