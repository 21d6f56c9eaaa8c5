package org.sextant.domain.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.ResultsJson;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.study.Study;
import org.springframework.stereotype.Component;

/** Keeps the large parts of runs, compressed. */
@Component
class RunArchive {
    static final int INPUTS = -1;
    static final int RESULTS = -2;
    private static final long CACHED_JSON_CHARACTERS = 48_000_000;

    private record CachedResults(StudyResults results, int characters) {}

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** On digits, the default level takes several times as long for about a tenth less. */
    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, 8192);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }

    private final RunPartRow.Store parts;
    /** Results never change, and everyone who looks at a run can share one copy. */
    private final Cache<Long, CachedResults> recent = Caffeine.newBuilder()
            .maximumWeight(CACHED_JSON_CHARACTERS)
            .weigher((Long id, CachedResults entry) -> entry.characters())
            .softValues()
            .build();

    RunArchive(RunPartRow.Store parts) {
        this.parts = parts;
    }

    void saveInputs(long runId, String frozen) {
        parts.save(pack(runId, INPUTS, out -> out.write(frozen.getBytes(UTF_8))));
    }

    void saveCase(long runId, DoneCase done) {
        CaseResult result = done.result();
        RunPartRow part = pack(
                runId,
                result.index(),
                out -> out.write(ResultsJson.toJson(result).getBytes(UTF_8)));
        // A failure's text names the place in its own study.
        part.caseKey = result.succeeded() ? done.key() : null;
        parts.save(part);
    }

    static RunPartRow packed(long runId, StudyResults results) {
        return pack(runId, RESULTS, out -> ResultsJson.write(results, out));
    }

    void save(RunPartRow packed) {
        parts.save(packed);
    }

    /** Those of the keys that some stored run has computed a case for. */
    Set<String> known(Collection<String> caseKeys) {
        return caseKeys.isEmpty() ? Set.of() : parts.known(caseKeys);
    }

    /** A case with these inputs that any stored run has computed. */
    Optional<CaseResult> computed(String caseKey) {
        return parts.findFirstByCaseKey(caseKey).map(part -> ResultsJson.readCase(text(part)));
    }

    String inputs(long runId) {
        return text(parts.findByRunIdAndPart(runId, INPUTS).orElseThrow());
    }

    Study study(long runId) {
        return Study.thaw(inputs(runId));
    }

    Set<Integer> storedCases(long runId, int first, int end) {
        return parts.stored(runId, first, end);
    }

    List<CaseResult> cases(long runId) {
        return parts.findByRunIdAndPartGreaterThanEqualOrderByPart(runId, 0).parallelStream()
                .map(part -> ResultsJson.readCase(text(part)))
                .toList();
    }

    StudyResults results(long runId) {
        return recent.get(runId, id -> {
                    String json = text(parts.findByRunIdAndPart(id, RESULTS).orElseThrow());
                    return new CachedResults(ResultsJson.readStudy(json), json.length());
                })
                .results();
    }

    private static RunPartRow pack(long runId, int part, Content content) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new QuickGzip(bytes)) {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new RunPartRow(runId, part, bytes.toByteArray());
    }

    private static String text(RunPartRow part) {
        try (var in = new GZIPInputStream(new ByteArrayInputStream(part.content))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("The stored data of run " + part.runId + " is damaged", e);
        }
    }
}
