package org.sextant.engine.study;

import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.parameter.Section;

/** The description of everything that a study file may hold. */
public final class Vocabulary {
    private Vocabulary() {}

    /** In a file, {@code mission}, {@code suite} and {@code budget} may hold a reference instead of their keys. */
    public static Section study() {
        return StudyDefinition.section();
    }
}
