package org.sextant.reports.proposal;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.result.Flight;
import org.sextant.engine.run.FlightRegime;
import org.sextant.engine.run.MissionFit;
import org.sextant.engine.study.Part;
import org.sextant.engine.study.Study;
import org.sextant.engine.track.Survey;
import org.sextant.engine.track.TrajectoryFile;
import org.sextant.engine.unit.Digits;
import org.sextant.reports.figure.Words;

/** What a bare trajectory lacks before it can be studied. All of it is marked as assumed. */
public final class Proposals {
    /** In m/s: a burn of this size ends one leg of the flight and begins the next. */
    private static final double LARGE_BURN = 50;

    private static final double SHORTEST_LEG_HOURS = 12;
    private static final double FLYBY_KM = 20_000;
    private static final List<Double> ALONG_A_LEG = List.of(0.2, 0.75);

    /** An entry corridor is too narrow for a correction made a day ahead. Orion's last is this long before. */
    private static final double HOURS_BEFORE_ENTRY = 5;

    private record Waypoint(double hours, Mapping aim) {}

    private Proposals() {}

    /**
     * A whole study of a trajectory file, with all that is proposed for it and every metric that suits it. Several suites are
     * compared.
     *
     * @param burns a name for each of the file's burns, or none for B1, B2 and so on
     * @throws InvalidInputException if a suite cannot work on this trajectory, or the study would not be valid
     */
    public static String study(TrajectoryFile file, String title, List<String> burns, List<ChosenPart> suites) {
        Source bare = file.profile(title, burns.isEmpty() ? file.burnNames() : burns);
        Mapping profile = Yaml.read(bare);
        var fit = new MissionFit(bare);
        var mission =
                new ChosenPart(Part.MISSION, "", title, withAdditions(profile, additions(profile, fit, file.survey())));
        requireWorking(ChosenPart.counted(suites), new MissionFit(new Source(title, Yaml.write(mission.tree()))));
        String budgetTitle = budgetTitle(title);
        var budget = new ChosenPart(
                Part.BUDGET, "", budgetTitle, budget(budgetTitle, mission.tree(), fit, Optional.of(file)));
        Map<ProposedMetric, String> limits = new LinkedHashMap<>();
        ProposedMetric.of(mission, fit, Question.COMPARE).forEach(metric -> limits.put(metric, ""));
        String text = new StudyDraft(
                        Question.COMPARE,
                        title,
                        mission,
                        budget,
                        suites,
                        List.of(),
                        "",
                        limits,
                        new StudyDraft.Method("mass", "", null))
                .yaml();
        Study.read(
                new Source("the proposed study", text),
                reference -> suites.stream()
                        .filter(suite -> suite.reference().equals(reference))
                        .map(suite -> new Source(suite.name(), Yaml.write(suite.tree())))
                        .findFirst()
                        .orElseThrow());
        return text;
    }

    private static void requireWorking(List<ChosenPart> suites, MissionFit mission) {
        List<Problem> problems = new ArrayList<>();
        for (ChosenPart suite : suites) {
            MissionFit.Fit fit = mission.of(Part.SUITE, suite.tree());
            if (fit.grade() == MissionFit.Grade.CANNOT_WORK) {
                problems.add(new Problem(
                        Origin.NONE,
                        Address.of("suite"),
                        "“" + suite.name() + "” cannot work on this trajectory. " + fit.reason()));
            }
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
    }

    /** The {@code passes}, and the {@code burns} if any, that a file's profile lacks. */
    public static Mapping additions(Mapping profile, MissionFit fit, Survey survey) {
        List<Mapping> corrections = corrections(profile, fit, survey);
        Mapping passes = Mapping.EMPTY.put(
                "passes",
                Sequence.EMPTY.add(passes(fit, !Trees.items(profile, "burns").isEmpty() || !corrections.isEmpty())));
        return corrections.isEmpty() ? passes : passes.put("burns", Sequence.of(corrections));
    }

    /** Added burns follow the profile's own, and added passes replace its own. */
    public static Mapping withAdditions(Mapping profile, Mapping additions) {
        List<Node> burns = new ArrayList<>(Trees.items(profile, "burns"));
        burns.addAll(Trees.items(additions, "burns"));
        Mapping withBurns = burns.isEmpty() ? profile : profile.put("burns", Sequence.of(burns));
        return additions
                .child("passes")
                .map(passes -> withBurns.put("passes", passes))
                .orElse(withBurns);
    }

    public static String budgetTitle(String missionTitle) {
        return Words.shortened(missionTitle, 150) + " budget";
    }

    /** The starting budget. If the profile came from a file with a covariance, that is its injection error. */
    public static Mapping budget(String title, Mapping profile, MissionFit fit, Optional<TrajectoryFile> file) {
        Mapping budget = budget(profile, fit).put("title", title);
        return file.filter(each -> each.survey().injectionError() != null)
                .map(each -> Yaml.read(each.budget(title, new Source("", Yaml.write(budget)))))
                .orElse(budget);
    }

    /** Two corrections on each long leg between the Earth and the Moon on which the file has no burn, and one more before entry. */
    static List<Mapping> corrections(Mapping profile, MissionFit fit, Survey survey) {
        Flight flight = fit.flight();
        List<Flight.Mark> burns =
                flight.marks().stream().filter(Flight.Mark::burn).toList();
        List<Waypoint> ends = new ArrayList<>();
        burns.stream()
                .filter(burn -> burn.nominalDeltaV() >= LARGE_BURN)
                .forEach(burn -> ends.add(new Waypoint(burn.hours(), aim("position", hours(burn.hours(), 6)))));
        survey.lunarApproaches().stream()
                .filter(approach -> approach.altitude() < FLYBY_KM)
                .map(approach -> Duration.between(Instant.parse(survey.start()), Instant.parse(approach.time()))
                                .toSeconds()
                        / 3600.0)
                .forEach(time -> ends.add(new Waypoint(time, aim("position", hours(time, 6)))));
        ends.add(new Waypoint(
                flight.end(), entry(profile).map(event -> aim("entry", event)).orElse(aim("position", "end"))));
        ends.sort(Comparator.comparingDouble(Waypoint::hours));
        List<Mapping> corrections = new ArrayList<>();
        double start = flight.start();
        for (Waypoint end : ends) {
            double from = start;
            if (fit.regime() == FlightRegime.CISLUNAR
                    && end.hours() - from >= SHORTEST_LEG_HOURS
                    && burns.stream().noneMatch(burn -> burn.hours() > from + 1 && burn.hours() < end.hours() - 1)) {
                times(from, end)
                        .forEach(time -> corrections.add(assumed("TCM-" + (corrections.size() + 1))
                                .put("at", hours(time, 3))
                                .put("aim", end.aim())));
            }
            start = end.hours();
        }
        return corrections;
    }

    private static List<Double> times(double from, Waypoint end) {
        List<Double> times = new ArrayList<>();
        ALONG_A_LEG.forEach(share -> times.add(from + share * (end.hours() - from)));
        if (Trees.text(end.aim(), "type").equals("entry")
                && end.hours() - times.get(times.size() - 1) > 2 * HOURS_BEFORE_ENTRY) {
            times.add(end.hours() - HOURS_BEFORE_ENTRY);
        }
        return times;
    }

    /** An hour before each burn of a long flight, and otherwise a quarter of the time. */
    public static Mapping passes(MissionFit fit, boolean withBurns) {
        double span = fit.flight().end() - fit.flight().start();
        if (withBurns && fit.regime() == FlightRegime.CISLUNAR) {
            return assumed("before burns")
                    .put("type", "before-events")
                    .put("length", "1 h")
                    .put("ends-before", "1 h")
                    .put("longest-gap", "24 h");
        }
        double every = Math.min(8, span / 2);
        return assumed("regular")
                .put("type", "window")
                .put("from", "start")
                .put("length", hours(every / 4, 2))
                .put("repeats-every", hours(every, 2));
    }

    /** A quiet vehicle with ordinary engines. */
    static Mapping budget(Mapping profile, MissionFit fit) {
        boolean low = fit.regime() == FlightRegime.LUNAR_ORBIT || fit.regime() == FlightRegime.POWERED_DESCENT;
        boolean landing = fit.regime() == FlightRegime.POWERED_DESCENT;
        Mapping budget = Yaml.read(new Source("", """
            sextant: 1
            title: Starting budget
            description: Round figures for a quiet vehicle, all of them assumed.
            initial:
              basis: assumed
              knowledge: {position: [%1$s, %1$s, %1$s], velocity: [%2$s, %2$s, %2$s]}
            disturbances:
              - {name: process noise, type: white-noise, basis: assumed, density: 3e-9 m^2/s^3}
            %3$s
            """.formatted(
                        landing ? "100 m" : "1 km",
                        landing ? "0.1 m/s" : "1 m/s",
                        low
                                ? "  - {name: unmodelled gravity, type: unmodelled-gravity, basis: assumed, time-constant: 100 s, first-degree: 10, scale: 24}"
                                : "")));
        if (!Trees.items(profile, "burns").isEmpty()) {
            Stream<String> named = Trees.items(profile, "burns").stream()
                    .flatMap(burn -> burn.child("engine").stream())
                    .map(engine -> Annotated.of(engine).text());
            budget = budget.put(
                    "engines",
                    Sequence.of(Stream.concat(Stream.of("main"), named)
                            .distinct()
                            .map(name -> assumed(name)
                                    .put("noise", "1 mm/s")
                                    .put("scale-factor", "0.05 %")
                                    .put("pointing", "0.02 deg"))
                            .toList()));
        }
        return profile.has("target")
                ? budget.put(
                        "target",
                        Yaml.read(
                                new Source(
                                        "",
                                        "{basis: assumed, position: [300 m, 300 m, 300 m], velocity: [0.3 m/s, 0.3 m/s, 0.3 m/s], updates: estimated}")))
                : budget;
    }

    /** The event at which the flight enters the atmosphere, if it does. */
    static Optional<String> entry(Mapping profile) {
        return Stream.concat(
                        Trees.items(profile, "burns").stream()
                                .filter(burn -> Trees.text(burn, "aim", "type").equalsIgnoreCase("entry"))
                                .map(burn -> Trees.text(burn, "aim", "at")),
                        Trees.items(profile, "events").stream()
                                .map(event -> Trees.text(event, "name"))
                                .filter("EI"::equals))
                .findFirst();
    }

    private static Mapping assumed(String name) {
        return Mapping.EMPTY.put("name", name).put("basis", "assumed");
    }

    private static Mapping aim(String type, String at) {
        return Mapping.EMPTY.put("type", type).put("at", at);
    }

    private static String hours(double hours, int digits) {
        return hours < 1 ? Digits.significant(60 * hours, digits) + " min" : Digits.significant(hours, digits) + " h";
    }
}
