package org.sextant.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;

/** The CSV file to which rows of {@code name,ratio,goal,met} are appended. */
record Ratios(Path file) {
    void atMost(String name, double ratio, double goal) throws IOException {
        append(name, ratio, goal, ratio <= goal);
    }

    void atLeast(String name, double ratio, double goal) throws IOException {
        append(name, ratio, goal, ratio >= goal);
    }

    private void append(String name, double ratio, double goal, boolean met) throws IOException {
        String heading = Files.exists(file) ? "" : "name,ratio,goal,met\n";
        String row = String.format(Locale.ROOT, "%s,%.2f,%s,%s\n", name, ratio, goal, met);
        Files.writeString(file, heading + row, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        System.out.print(row);
    }
}
