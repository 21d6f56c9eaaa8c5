package org.sextant.reports;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.result.CaseResult;
import org.sextant.reports.figure.Cell;
import org.sextant.reports.figure.Table;
import org.sextant.reports.figure.Words;
import org.sextant.reports.office.Block.Fact;
import org.sextant.reports.office.Block.Facts;

/** Which run a report is of, and who signed it off. */
final class Identity {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("d MMMM yyyy, HH:mm 'UTC'", Locale.UK).withZone(ZoneOffset.UTC);

    private Identity() {}

    /** One line under the title. */
    static String byline(RunRecord identity) {
        return Stream.of("Navigation study report", identity.run(), identity.startedBy(), time(identity.finished()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    static Facts full(Report.Run run) {
        RunRecord identity = run.identity();
        List<CaseResult> cases = run.results().cases();
        long failed = cases.stream().filter(each -> !each.succeeded()).count();
        return facts(
                new Fact("Study", run.results().title()),
                new Fact("Run", identity.run()),
                new Fact("Started by", identity.startedBy()),
                new Fact("Finished", time(identity.finished())),
                new Fact("Cases", cases.size() + (failed == 0 ? "" : ", of which " + failed + " failed to run")),
                new Fact("Engine", "Sextant " + run.results().engine()),
                new Fact(
                        "Trajectory file",
                        run.results().trajectoryFiles().stream()
                                .map(Words::trajectoryFile)
                                .collect(Collectors.joining("\n"))),
                new Fact("Parts used", String.join("\n", identity.sources())),
                new Fact("Analyses attached", String.join("\n", identity.analyses())),
                new Fact("Fingerprint of the inputs", identity.fingerprint()),
                new Fact("Review state", identity.reviewState()));
    }

    /** Fits one line of a page. */
    static String footer(Report.Run run) {
        return String.join(
                " · ",
                Stream.of(
                                Words.shortened(run.results().title(), 42),
                                Words.shortened(run.identity().run(), 20),
                                Words.shortened(run.identity().reviewState(), 22))
                        .filter(part -> !part.isEmpty())
                        .toList());
    }

    static Optional<Table> signOffs(RunRecord identity) {
        if (identity.signOffs().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Table(
                "sign-offs",
                "Sign-offs" + (identity.run().isEmpty() ? "" : " of " + identity.run()),
                "",
                Stream.of("Reviewer", "Verdict", "When", "Comment")
                        .map(Table.Column::text)
                        .toList(),
                identity.signOffs().stream()
                        .map(each -> Stream.of(each.reviewer(), each.decision(), time(each.at()), each.comment())
                                .map(Cell::of)
                                .toList())
                        .toList()));
    }

    static String time(@Nullable Instant instant) {
        return instant == null ? "" : TIME.format(instant);
    }

    private static Facts facts(Fact... facts) {
        return new Facts(
                Stream.of(facts).filter(fact -> !fact.value().isEmpty()).toList());
    }
}
