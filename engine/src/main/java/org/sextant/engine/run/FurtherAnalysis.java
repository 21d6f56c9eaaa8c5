package org.sextant.engine.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sextant.engine.analysis.trade.Design;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Node;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Problem;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.document.Source;
import org.sextant.engine.document.Yaml;
import org.sextant.engine.input.Place;
import org.sextant.engine.model.study.StudyDefinition;
import org.sextant.engine.result.Breakdown;
import org.sextant.engine.result.CaseResult;
import org.sextant.engine.result.MonteCarlo;
import org.sextant.engine.result.Sensitivity;
import org.sextant.engine.result.StudyResults;
import org.sextant.engine.study.References;
import org.sextant.engine.study.Study;

/**
 * An analysis of a study that has already run. It is worked out as a study of its own, whose findings are then added to
 * the first one's results, so neither the study nor its numbers change.
 *
 * @param caseName the case to analyse; for a tornado, empty for the best
 * @param of for a tornado, the id of a metric or a finding
 * @param samples for a Monte Carlo check, as is {@code seed}; empty for the default
 */
public record FurtherAnalysis(Kind kind, String caseName, String of, String samples, String seed) {
    /** Another build of the engine may move a value by this share of itself, and still be explaining the same run. */
    private static final double SAME = 1e-4;

    public enum Kind {
        BREAKDOWN,
        BREAKDOWN_OVER_TIME,
        TORNADO,
        MONTE_CARLO
    }

    public static FurtherAnalysis breakdown(String caseName, boolean overTime) {
        return new FurtherAnalysis(overTime ? Kind.BREAKDOWN_OVER_TIME : Kind.BREAKDOWN, caseName, "", "", "");
    }

    public static FurtherAnalysis tornado(String of, String caseName) {
        return new FurtherAnalysis(Kind.TORNADO, caseName, of, "", "");
    }

    public static FurtherAnalysis monteCarlo(String caseName, String samples, String seed) {
        return new FurtherAnalysis(Kind.MONTE_CARLO, caseName, "", samples, seed);
    }

    /** Such as "Breakdown of 'nominal'". Requests with equal titles ask for the same. */
    public String title() {
        return switch (kind) {
            case BREAKDOWN -> "Breakdown of '" + caseName + "'";
            case BREAKDOWN_OVER_TIME -> "Breakdown over time of '" + caseName + "'";
            case TORNADO -> "Tornado of '" + of + "'" + (caseName.isEmpty() ? "" : " in '" + caseName + "'");
            case MONTE_CARLO ->
                "Monte Carlo check of '" + caseName + "'"
                        + (samples.isBlank() ? "" : ", " + samples.strip() + " samples")
                        + (seed.isBlank() ? "" : ", seed " + seed.strip());
        };
    }

    /** The case that it runs alone, or empty if it needs them all. */
    public Optional<String> loneCase() {
        return kind == Kind.TORNADO ? Optional.empty() : Optional.of(caseName);
    }

    /**
     * The study that works it out.
     *
     * @throws InvalidInputException if it names what the study does not have, or passes a limit
     */
    public Study study(Study analysed) {
        Mapping allCases = Mapping.EMPTY.put("cases", StudyDefinition.ALL);
        Mapping tornado = stating(Mapping.EMPTY.put("of", of), "case", caseName);
        Mapping simulation = stating(stating(allCases, "samples", samples), "seed", seed);
        Mapping tree = switch (kind) {
            case TORNADO -> analysed.document().put("sensitivity", Sequence.EMPTY.add(tornado));
            case BREAKDOWN -> alone(analysed).put("breakdown", StudyDefinition.ALL);
            case BREAKDOWN_OVER_TIME ->
                alone(analysed).put("breakdown", allCases.put("over-time", StudyDefinition.ALL));
            case MONTE_CARLO -> alone(analysed).put("monte-carlo", simulation);
        };
        try {
            return Study.read(new Source("", Yaml.write(tree)), References.NONE);
        } catch (InvalidInputException invalid) {
            // Nobody has seen the text whose lines they name.
            throw new InvalidInputException(invalid.problems().stream()
                    .map(each -> new Problem(Origin.NONE, each.address(), each.message()))
                    .toList());
        }
    }

    /** Why what was found cannot stand beside the results: its case failed, or another engine gave other numbers. */
    public static Optional<String> objection(StudyResults results, Optional<String> loneCase, StudyResults found) {
        for (CaseResult again : found.cases()) {
            CaseResult first = results.caseNamed(loneCase.orElse(again.name())).orElseThrow();
            if (first.succeeded() && !again.succeeded()) {
                return Optional.ofNullable(again.failure());
            }
            if (first.values().entrySet().stream()
                    .anyMatch(value ->
                            Math.abs(again.values().getOrDefault(value.getKey(), value.getValue()) - value.getValue())
                                    > SAME * Math.abs(value.getValue()) + 1e-9)) {
                return Optional.of(
                        "This engine gives other numbers for '" + first.name() + "' than engine " + results.engine()
                                + " did, so the analysis would not be of that run. Run the study again, and analyse the new run.");
            }
        }
        return Optional.empty();
    }

    /** The results with what an analysis found. It takes the place of an earlier one of its kind. */
    public static StudyResults attach(StudyResults results, Optional<String> loneCase, StudyResults found) {
        if (loneCase.isEmpty()) {
            Sensitivity tornado = found.sensitivities().get(0);
            List<Sensitivity> all = new ArrayList<>(results.sensitivities());
            all.removeIf(
                    each -> each.of().equals(tornado.of()) && each.caseName().equals(tornado.caseName()));
            all.add(tornado);
            return results.with(results.cases(), List.copyOf(all));
        }
        CaseResult first = results.caseNamed(loneCase.get()).orElseThrow();
        CaseResult again = found.cases().get(0);
        Breakdown earlier = first.breakdown();
        boolean keep = again.breakdown() == null || (earlier != null && earlier.overTime() != null);
        List<CaseResult> cases = new ArrayList<>(results.cases());
        MonteCarlo check = again.monteCarlo() == null ? first.monteCarlo() : again.monteCarlo();
        cases.set(first.index(), first.with(keep ? earlier : again.breakdown(), check));
        return results.with(List.copyOf(cases), results.sensitivities());
    }

    private Mapping alone(Study analysed) {
        Design design = new Design(analysed.document());
        int index = design.caseNamed(caseName, new Place(Origin.NONE, Address.of("case")));
        Map<String, Node> kept = new LinkedHashMap<>(design.tree(index).entries());
        kept.keySet().removeAll(StudyRunner.ABOUT_THE_WHOLE);
        kept.remove("allocation");
        return new Mapping(kept, Origin.NONE).put("title", analysed.title());
    }

    private static Mapping stating(Mapping keys, String key, String value) {
        return value.isBlank() ? keys : keys.put(key, value.strip());
    }
}
