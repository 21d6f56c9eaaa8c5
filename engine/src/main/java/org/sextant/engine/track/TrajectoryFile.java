package org.sextant.engine.track;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.base.memo.Sha256;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.table.SavedText;
import org.sextant.engine.table.TableFile;

/** A trajectory file that has been read: a CCSDS OEM or OPM, an STK ephemeris, a Horizons table or a plain table. */
public final class TrajectoryFile {
    public static final int MAX_BYTES = 120_000_000;
    public static final int MAX_STATES = 1_000_000;

    private static final String CANNOT_BE_READ = "The file cannot be read.";
    private static final Pattern CCSDS = Pattern.compile("(?m)(?:^\\h*+|id\\s*=\\s*[\"'])CCSDS_(\\w{3})_VERS");
    private static final Pattern STK = Pattern.compile("(?im)^\\h*+stk\\.v\\.\\d");

    private final String name;
    private final String digest;
    final Track track;
    private final ProfileWriter writer;
    private final Survey survey;

    private TrajectoryFile(String name, String digest, Track track) {
        this.digest = digest;
        this.name = name;
        this.track = track;
        List<Track.Sample> samples = track.samples;
        if (samples.size() < (track.positionsOnly ? 2 : 1)) {
            throw new BadFileException("The file holds no state, or only one position.");
        }
        if (OblatenessCheck.isLeftOut(track)) {
            track.oblateEarth = false;
            track.notes.add("The file fits an Earth without J2, so it is followed without.");
        }
        CoastPropagator coast = new CoastPropagator(track.centre, track.oblateEarth);
        if (track.positionsOnly) {
            int last = samples.size() - 1;
            for (int index = 0; index < last; index++) {
                samples.set(index, coast.aimed(samples.get(index), samples.get(index + 1)));
            }
            samples.set(last, coast.flownTo(samples.get(last - 1), track.last().time()));
            track.notes.add("The file has positions only, so velocities come from the coasts that join them.");
        }
        track.manoeuvres.sort(Comparator.comparingDouble(Track.Manoeuvre::time));
        if (track.manoeuvres.removeIf(burn -> burn.time() < samples.get(0).time())) {
            track.notes.add("Burns before the state's epoch are left out.");
        }
        BurnFinder breaks = new BurnFinder(track, coast);
        writer = new ProfileWriter(track, breaks.burns);
        List<Survey.Burn> burns = new ArrayList<>();
        breaks.burns.forEach(burn -> burns.add(surveyed(burn.time(), burn.deltaV())));
        track.manoeuvres.forEach(burn -> burns.add(surveyed(burn.time(), burn.deltaV())));
        survey = new Survey(
                track.format,
                track.centre.label(),
                track.frame,
                track.timeScale,
                samples.size(),
                Times.utc(track.first().time()),
                Times.utc(track.last().time()),
                List.copyOf(burns),
                List.copyOf(breaks.jumps),
                List.copyOf(LunarApproaches.of(track, coast)),
                track.injection == null ? null : track.injection.summary(),
                List.copyOf(track.notes));
    }

    private static Survey.Burn surveyed(double time, Vector3D deltaV) {
        return new Survey.Burn(Times.utc(time), deltaV.getNorm());
    }

    /**
     * Reads a file, whose format is told from its content.
     *
     * @throws InvalidInputException with the cause, if it cannot be used
     */
    public static TrajectoryFile read(String name, byte[] bytes, TableConventions conventions) {
        return read(name, bytes.length, () -> new ByteArrayInputStream(bytes), conventions);
    }

    public static TrajectoryFile read(Path file, TableConventions conventions) {
        if (!Files.isRegularFile(file)) {
            // A pipe can be read only once.
            return read(file.toString(), bytes(file, MAX_BYTES + 1), conventions);
        }
        try (FileChannel channel = FileChannel.open(file)) {
            return read(file.toString(), channel, conventions);
        } catch (IOException e) {
            throw refusal(file.toString(), 0, CANNOT_BE_READ);
        }
    }

    /** Reads an open file from its start, without holding all of it in memory. The channel stays open and in place. */
    public static TrajectoryFile read(String name, FileChannel file, TableConventions conventions) throws IOException {
        return read(name, file.size(), () -> new ChannelStream(file), conventions);
    }

    private static TrajectoryFile read(
            String name, long size, Supplier<InputStream> content, TableConventions conventions) {
        checkSize(name, size);
        return naming(name, () -> {
            try {
                String digest = Sha256.of(content.get());
                Track track = TableFile.isWorkbook(content.get().readNBytes(4))
                        ? TableReader.readWorkbook(name, content.get().readAllBytes(), conventions)
                        : track(name, new FileText(content), conventions);
                return new TrajectoryFile(name, digest, track);
            } catch (IOException | UncheckedIOException e) {
                throw new BadFileException(CANNOT_BE_READ);
            }
        });
    }

    /** Throws {@link InvalidInputException} if a file of that many bytes would be refused. */
    public static void checkSize(String name, long bytes) {
        if (bytes > MAX_BYTES) {
            String limit = "The file is larger than the limit of " + MAX_BYTES / 1_000_000 + " MB.";
            throw refusal(name, 0, limit + " Export it with a longer step.");
        }
    }

    /** Whether a file opens as one of the formats that describe themselves. */
    public static boolean recognises(Path file) {
        return recognises(bytes(file, FileText.PIECE));
    }

    public static boolean recognises(byte[] bytes) {
        String opening = SavedText.decode(Arrays.copyOf(bytes, Math.min(bytes.length, FileText.PIECE)));
        return CCSDS.matcher(opening).find() || STK.matcher(opening).find() || opening.contains("$$SOE");
    }

    public Survey survey() {
        return survey;
    }

    /** The names that the survey's burns have unless they are given others. */
    public List<String> burnNames() {
        return IntStream.rangeClosed(1, survey.burns().size())
                .mapToObj(number -> "B" + number)
                .toList();
    }

    /**
     * A mission profile, as YAML, that follows the file and needs no other.
     *
     * @param burnNames one for each of the survey's burns
     */
    public Source profile(String title, List<String> burnNames) {
        int burns = survey.burns().size();
        if (burnNames.size() != burns) {
            throw refusal(name, 0, "The file has " + burns + " burns, and " + burnNames.size() + " are named.");
        }
        String source = fileName() + " (" + survey.format() + "), " + survey.start() + " to " + survey.stop();
        Mapping profile = naming(name, () -> writer.write(title, "From " + source + ".", burnNames));
        return new Source(title, Yaml.write(profile.put("source", source + ", SHA-256 " + digest)));
    }

    /**
     * An error budget, as YAML, whose injection error is the file's covariance at its first state.
     *
     * @param base the budget that gives everything else, or null for a budget with nothing else
     * @throws InvalidInputException if the survey has no injection error
     */
    public Source budget(String title, @Nullable Source base) {
        if (track.injection == null) {
            String cause = "The file has no covariance that can be used at its first state.";
            throw refusal(name, 0, cause + " Only an OEM or an OPM can give one.");
        }
        Mapping rest = base == null ? Mapping.EMPTY.put("sextant", "1") : Yaml.read(base);
        String note = "The covariance in " + fileName() + " at " + survey.start();
        return new Source(title, Yaml.write(track.injection.into(rest.put("title", title), track, note)));
    }

    private String fileName() {
        return name.replaceFirst("^.*[/\\\\]", "");
    }

    private static Track track(String name, FileText text, TableConventions conventions) {
        // Inside a date or a number, a NUL could cut it short unseen.
        int nul = text.lineOf('\0');
        if (nul > 0) {
            String cause = "This holds a NUL character (U+0000), so the file is damaged or is not text.";
            throw new BadFileException(nul, cause + " Export it as an OEM, an STK ephemeris or a table.");
        }
        String opening = text.opening;
        Matcher ccsds = CCSDS.matcher(opening);
        if (ccsds.find()) {
            if (!Set.of("OEM", "OPM").contains(ccsds.group(1))) {
                throw new BadFileException("This is a CCSDS " + ccsds.group(1) + ". Export an OEM or an OPM.");
            }
            return CcsdsReader.read(text, ccsds.group(1).equals("OEM"));
        }
        if (opening.contains("$$SOE")) {
            return HorizonsReader.read(text);
        }
        if (text.lines().limit(10L * MAX_STATES + 1).count() > 10L * MAX_STATES) {
            throw new BadFileException("The file has more than the limit of ten million lines.");
        }
        return STK.matcher(opening).find()
                ? StkReader.read(text.lines().iterator())
                : TableReader.readText(name, text.whole(), conventions);
    }

    private static byte[] bytes(Path file, int most) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(most);
        } catch (IOException e) {
            throw refusal(file.toString(), 0, Files.exists(file) ? CANNOT_BE_READ : "There is no such file.");
        }
    }

    private static <T> T naming(String name, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadFileException e) {
            throw refusal(name, e.line, String.valueOf(e.getMessage()));
        }
    }

    private static InvalidInputException refusal(String name, int line, String message) {
        return new InvalidInputException(new Problem(new Origin(name, line), Address.ROOT, message));
    }
}
