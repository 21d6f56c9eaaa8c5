package org.sextant.ui.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sextant.domain.Sha256;
import org.sextant.engine.bundle.Bundle;
import org.sextant.engine.document.Source;
import org.sextant.engine.study.References;
import org.sextant.engine.study.Study;
import org.sextant.engine.track.TrajectoryFile;
import picocli.CommandLine.Parameters;

/** The study that a command works on. */
final class StudyFile {
    private static final int SHORT_DIGEST = 16;

    @Parameters(paramLabel = "STUDY", description = "The study file, in YAML or JSON, or a bundle.")
    private Path file = Path.of("");

    Study read() {
        return Bundle.recognises(file) ? Bundle.read(file).study() : Study.read(file);
    }

    /** Files have no revisions, so each that the study refers to is named with its digest. */
    List<String> parts() {
        Source study = Bundle.recognises(file) ? null : Source.read(file);
        return study == null
                ? List.of("Those of the bundle " + file.getFileName())
                : Study.references(study).stream()
                        .map(reference -> file.resolveSibling(reference.replace('\\', '/')))
                        // A trajectory file is named with its digest already.
                        .filter(part -> !TrajectoryFile.recognises(part))
                        .map(part -> part.getFileName() + ", SHA-256 "
                                + Sha256.of(bytes(part)).substring(0, SHORT_DIGEST))
                        .toList();
    }

    private static byte[] bytes(Path part) {
        try {
            return Files.readAllBytes(part);
        } catch (IOException e) {
            throw Refusal.because("The file " + part + " cannot be read", e);
        }
    }

    Bundle gather() {
        return Bundle.recognises(file) ? Bundle.read(file) : Bundle.of(Source.read(file), References.besides(file));
    }
}
