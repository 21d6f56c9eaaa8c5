package org.sextant.ui.cli;

import org.sextant.engine.track.TableConventions;
import picocli.CommandLine.Option;

/** What a plain table of states does not say about itself. */
final class TableOptions {
    @Option(names = "--centre", description = "Of a table: earth or moon.")
    private String centre = "";

    @Option(names = "--frame", description = "Of a table: EME2000, ICRF, ecliptic, TOD, MOD or TEME.")
    private String frame = "";

    @Option(names = "--time-scale", description = "Of a table: UTC, TAI, TT, TDB or GPS.")
    private String timeScale = "";

    @Option(names = "--unit", description = "Of a table: km, m or ft. Speeds are in it per second.")
    private String unit = "";

    TableConventions conventions() {
        return new TableConventions(centre, frame, timeScale, unit);
    }
}
