package org.sextant.ui.newstudy;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.parameter.Annotated;
import org.sextant.engine.result.Flight;
import org.sextant.engine.run.FlightRegime;
import org.sextant.engine.run.MissionFit;
import org.sextant.engine.track.Survey;
import org.sextant.engine.unit.Digits;

/** What a bare trajectory lacks before it can be studied. All of it is marked as assumed. */
final class Proposals {
    /** In m/s: a burn of this size ends one leg of the flight and begins the next. */
    private static final double LARGE_BURN = 50;

    private static final double SHORTEST_LEG_HOURS = 12;
    private static final double FLYBY_KM = 20_000;
    private static final List<Double> ALONG_A_LEG = List.of(0.2, 0.75);

    /** An entry corridor is too narrow for a correction made a day ahead. Orion's last is this long before. */
    private static final double HOURS_BEFORE_ENTRY = 5;

    private record Waypoint(double hours, Mapping aim) {}

    private Proposals() {}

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
        if (ProposedMetric.text(end.aim(), "type").equals("entry")
                && end.hours() - times.get(times.size() - 1) > 2 * HOURS_BEFORE_ENTRY) {
            times.add(end.hours() - HOURS_BEFORE_ENTRY);
        }
        return times;
    }

    /** An hour before each burn of a long flight, and otherwise a quarter of the time. */
    static Mapping passes(MissionFit fit, boolean withBurns) {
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
        if (!items(profile, "burns").isEmpty()) {
            Stream<String> named = items(profile, "burns").stream()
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
                        items(profile, "burns").stream()
                                .filter(burn ->
                                        ProposedMetric.text(burn, "aim", "type").equalsIgnoreCase("entry"))
                                .map(burn -> ProposedMetric.text(burn, "aim", "at")),
                        items(profile, "events").stream()
                                .map(event -> ProposedMetric.text(event, "name"))
                                .filter("EI"::equals))
                .findFirst();
    }

    static List<Node> items(Mapping tree, String key) {
        return tree.child(key).orElse(null) instanceof Sequence list ? list.items() : List.of();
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
