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

/** Reads CCSDS OEM and OPM messages, as text or XML, through Orekit. */
final class CcsdsReader {
    /** Before a centre's or a frame's name, this keeps Orekit from loading data to model it. */
    private static final String UNMODELLED = "NAMED ";

    private static final Set<String> NAMES = Set.of("CENTER_NAME", "REF_FRAME", "COV_REF_FRAME", "MAN_REF_FRAME");

    private static final Set<String> RTN = Set.of("RTN", "RSW", "RIC", "QSW", "UVW");

    private final Track track;
    private Body centre;
    private int line;

    private CcsdsReader(String format) {
        track = new Track(format);
        centre = track.centre;
    }

    static Track read(FileText text, boolean ephemeris) {
        String opening = text.opening.stripLeading();
        boolean xml = opening.startsWith("<");
        if (xml && text.contains("<!DOCTYPE")) {
            throw new BadFileException("The XML has a DOCTYPE, which could pull in other files. Remove it.");
        }
        // Orekit tells XML by its declaration, and the text is already decoded.
        String start = xml
                ? "<?xml version=\"1.0\" encoding=\"UTF-8\"?>" + opening.replaceFirst("^<\\?xml[^>]*>", "")
                : opening;
        DataSource source = new DataSource("the file", (DataSource.ReaderOpener) () ->
                FileText.reader(Stream.concat(Stream.of(start), text.pieces().skip(1))
                        .map(piece -> xml ? piece : piece.replace('\t', ' '))));
        CcsdsReader reader = new CcsdsReader((ephemeris ? "CCSDS OEM" : "CCSDS OPM") + (xml ? " (XML)" : ""));
        ParserBuilder parsers = new ParserBuilder(Times.CONTEXT)
                .withMu(reader.centre.mu())
                .withDefaultMass(1000)
                .withFilter(reader::screen);
        try {
            if (ephemeris) {
                reader.segments(parsers.buildOemParser().parseMessage(source).getSegments());
            } else {
                reader.state(parsers.buildOpmParser().parseMessage(source));
            }
        } catch (BadFileException | UncheckedIOException e) {
            throw e;
        } catch (RuntimeException e) {
            // Orekit answers a damaged message with many kinds of exception.
            String cause = e instanceof OrekitException || e instanceof IllegalArgumentException
                    ? String.valueOf(e.getMessage())
                    : "a part is missing";
            String brief = cause.substring(0, Math.min(300, cause.length()));
            throw new BadFileException(reader.line, "This is not a valid " + reader.track.format + ": " + brief + ".");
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
            case "REF_FRAME" -> Frame.named(content, line);
            case "TIME_SYSTEM" -> Times.scale(content, line);
            case "COMMENT" -> {
                return List.of();
            }
            default -> {}
        }
        var renamed = new ParseToken(
                TokenType.ENTRY, name, UNMODELLED + content, token.getUnits(), line, token.getFileName());
        return List.of(NAMES.contains(name) ? renamed : token);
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
                double time = Times.seconds(each.getEpoch());
                if (!track.samples.isEmpty() && Math.abs(time - track.first().time()) < 1e-3) {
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
        Track.Sample first = track.first();
        String frame = plain(given.getReferenceFrame().getName());
        Axes axes;
        try {
            axes = RTN.contains(frame) ? Axes.rtn(first.state()) : axes(metadata, frame, track.centre, first.time());
        } catch (BadFileException unknown) {
            track.notes.add("The covariance is in " + BadFileException.quoted(frame)
                    + ", so it is not used. Export it in RTN or EME2000.");
            return;
        }
        var matrix = new DMatrixRMaj(given.getCovarianceMatrix().getData());
        track.injection = InjectionCovariance.of(matrix, axes).orElse(null);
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
        State given = new State(state.getPosition(), state.getVelocity());
        track.add(time, about, axes(metadata, frame, about, time), given, 0);
    }

    private static String plain(String name) {
        return name.substring(UNMODELLED.length()).toUpperCase(Locale.ROOT);
    }
}
