package org.sextant.engine.run;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.analysis.pass.Observer;
import org.sextant.engine.analysis.trade.Design;
import org.sextant.engine.dynamics.propagation.Arc;
import org.sextant.engine.model.metric.CovarianceKind;
import org.sextant.engine.model.metric.MetricVehicle;
import org.sextant.engine.model.mission.Mission;
import org.sextant.engine.study.Study;

/** A case as a CCSDS OEM: its reference trajectory, with a segment for each smooth arc, and its covariance. */
public final class OemExport {
    private static final LocalDateTime J2000 = LocalDateTime.of(2000, 1, 1, 12, 0);
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSS", Locale.ROOT);
    private static final double SAME_TIME = 1e-3;

    /** Which error the covariance describes. */
    public enum Covariance {
        NAVIGATION_ERROR,
        DISPERSION
    }

    private record TimedCovariance(double time, boolean before, DMatrixRMaj matrix) {}

    private final Mission mission;
    private final List<TimedCovariance> covariances = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    private OemExport(Mission mission) {
        this.mission = mission;
    }

    /** Runs the case. Throws {@link InvalidInputException} if it cannot be flown. */
    public static String of(Study study, int caseIndex, Covariance covariance) {
        CaseAnalysis analysis = new CaseFactory().prepare(new Design(study.document()).tree(caseIndex));
        OemExport export = new OemExport(analysis.mission());
        analysis.run(List.of(export.recorder(CovarianceKind.valueOf(covariance.name()))), fraction -> {});
        export.line("CCSDS_OEM_VERS = 2.0");
        export.line("COMMENT Covariance: "
                + covariance.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ", 1-sigma");
        export.line("CREATION_DATE = " + DATE.format(LocalDateTime.now(ZoneOffset.UTC)));
        export.line("ORIGINATOR = SEXTANT");
        String name = study.title().replaceAll("[^A-Za-z0-9-]+", " ").strip();
        for (Arc arc : analysis.mission().trajectory().arcs()) {
            export.segment(arc, name.isEmpty() ? "VEHICLE" : name, caseIndex + 1);
        }
        return export.text.toString();
    }

    /** Keeps both sides of each burn, both ends, and about one covariance for each output step between them. */
    private Observer recorder(CovarianceKind subject) {
        return new Observer() {
            private double due = Double.NEGATIVE_INFINITY;

            @Override
            public void see(Snapshot snapshot) {
                double time = snapshot.time();
                boolean isDue = time >= due || time > mission.clock().end() - SAME_TIME;
                if (snapshot.instant().burn() != null || (!snapshot.before() && isDue)) {
                    DMatrixRMaj covariance = snapshot.covariance(subject, MetricVehicle.VEHICLE);
                    covariances.add(new TimedCovariance(time, snapshot.before(), covariance.copy()));
                    due = time + mission.step() / 2;
                }
            }
        };
    }

    private void segment(Arc arc, String name, int number) {
        double from = Math.max(arc.start(), mission.clock().start());
        double to = Math.min(arc.end(), mission.clock().end());
        if (to - from < SAME_TIME) {
            return;
        }
        line("\nMETA_START\nOBJECT_NAME = " + name + "\nOBJECT_ID = CASE " + number + "\nCENTER_NAME = "
                + mission.environment().centre().label().toUpperCase(Locale.ROOT));
        line("REF_FRAME = EME2000\nTIME_SYSTEM = TT\nSTART_TIME = " + date(from) + "\nSTOP_TIME = " + date(to)
                + "\nMETA_STOP\n");
        DoubleStream inner = arc.knots().stream()
                .mapToDouble(Arc.Knot::time)
                .filter(time -> time > from + SAME_TIME && time < to - SAME_TIME);
        DoubleStream times =
                DoubleStream.concat(DoubleStream.of(from, to), inner).sorted();
        times.forEach(time ->
                line(date(time) + " " + numbers(Arrays.stream(arc.at(time).toArray()), 1e3)));
        boolean last = to > mission.clock().end() - SAME_TIME;
        boolean ownsItsEnd = last && (arc.end() > to + SAME_TIME || !burnsAt(to));
        List<TimedCovariance> within = covariances.stream()
                .filter(each -> each.before()
                        ? Math.abs(each.time() - to) < SAME_TIME
                        : each.time() > from - SAME_TIME && (each.time() < to - SAME_TIME || ownsItsEnd))
                .toList();
        if (within.isEmpty()) {
            return;
        }
        line("\nCOVARIANCE_START");
        for (TimedCovariance each : within) {
            line("EPOCH = " + date(each.time()));
            for (int row = 0; row < 6; row++) {
                line(numbers(Arrays.stream(each.matrix().data, 6 * row, 7 * row + 1), 1e6));
            }
        }
        line("COVARIANCE_STOP");
    }

    private boolean burnsAt(double time) {
        return mission.burns().stream().anyMatch(burn -> Math.abs(burn.time() - time) < SAME_TIME);
    }

    private String date(double time) {
        return DATE.format(J2000.plus(Math.round((mission.environment().epoch() + time) * 1e6), ChronoUnit.MICROS));
    }

    private static String numbers(DoubleStream values, double unit) {
        return values.mapToObj(value -> String.format(Locale.ROOT, "%.15e", value / unit))
                .collect(Collectors.joining(" "));
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
