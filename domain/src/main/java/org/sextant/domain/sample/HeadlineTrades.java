package org.sextant.domain.sample;

import java.util.List;

/** The samples that a newcomer meets first, and that therefore run first. */
public final class HeadlineTrades {
    /** The names of their files, without the ending. */
    public static final List<String> NAMES = List.of("landmark-vs-horizon", "em1-pass-length", "em1-tli-accuracy");

    private HeadlineTrades() {}
}
