package org.sextant.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sextant.engine.analysis.pass.CaseAnalysis;
import org.sextant.engine.analysis.pass.Observer;
import org.sextant.engine.lincov.filter.Scenario;
import org.sextant.engine.model.error.ErrorTerm;
import org.sextant.engine.model.metric.BurnMetric;
import org.sextant.engine.model.metric.CovarianceKind;
import org.sextant.engine.model.metric.MetricDefinition;
import org.sextant.engine.result.Breakdown;
import org.sextant.engine.result.CaseResult;

/**
 * Runs each fully specified problem as a study, and matches its independent answers to 1e-4. Another folder of them can
 * be given as {@code -Dsextant.checkCases=DIR}.
 */
class CheckCaseTest {
    private static final double TOLERANCE = 1e-4;

    static List<Path> files() throws IOException {
        String given = System.getProperty("sextant.checkCases", "");
        // Maven runs a module's tests in its own folder, so a relative path is taken from the project's root too.
        Path folder = given.isEmpty() ? Path.of("src/test/resources/check-cases") : Path.of(given);
        try (Stream<Path> listing =
                Files.list(Files.isDirectory(folder) ? folder : Path.of("..").resolve(folder))) {
            return listing.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyReportedCovarianceMatches(Path file) throws IOException {
        JsonNode json = CheckCase.JSON.readTree(file.toFile());
        CheckCase checkCase = new CheckCase(json.get("inputs"));
        CaseAnalysis analysis = Fixtures.analysis(Fixtures.read(checkCase.study()), 0);
        Deque<JsonNode> reports = new ArrayDeque<>();
        json.at("/expected/reports").forEach(reports::add);
        Observer reader = new Observer() {
            @Override
            public void see(Snapshot snapshot) {
                if (!snapshot.before()
                        && !reports.isEmpty()
                        && Math.abs(snapshot.time()
                                        - reports.peek().get("time_s").asDouble())
                                < 1e-6) {
                    assertReport(reports.pop(), snapshot, analysis.scenario(), checkCase);
                }
            }
        };

        analysis.run(List.of(reader), share -> {});

        assertThat(reports).as("reports never reached").isEmpty();
        for (MetricDefinition metric : analysis.scenario().metrics()) {
            if (metric instanceof BurnMetric) {
                assertCovariance(
                        metric.id(),
                        analysis.readings().behind(metric).get(0).spread().covariance(),
                        json.at("/expected/burn")
                                .get(metric.id().substring(0, metric.id().indexOf('/'))));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void theErrorBudgetMatches(Path file) throws IOException {
        JsonNode json = CheckCase.JSON.readTree(file.toFile());
        CheckCase checkCase = new CheckCase(json.get("inputs"));
        JsonNode reports = json.at("/expected/reports");

        CaseResult result = Fixtures.only(checkCase.study());

        Breakdown breakdown = result.breakdown();
        int compared = 0;
        for (Breakdown.Shares shares : breakdown.metrics()) {
            JsonNode total = (shares.metric().contains("delta_v")
                            ? json.at("/expected/burn")
                            : reports.get(reports.size() - 1))
                    .at("/" + shares.metric());
            if (total.isMissingNode()) {
                continue;
            }
            assertThat(result.values().get(shares.metric()))
                    .as(shares.metric())
                    .isCloseTo(total.asDouble(), withinPercentage(100 * TOLERANCE));
            for (Map.Entry<String, JsonNode> source :
                    json.at("/expected/error_budget").properties()) {
                double variance = IntStream.range(0, breakdown.sources().size())
                        .filter(index -> checkCase
                                .nameOf(breakdown.sources().get(index).id())
                                .equals(source.getKey()))
                        .mapToDouble(shares.variances()::get)
                        .sum();
                assertThat(Math.sqrt(variance))
                        .as("%s of %s", source.getKey(), shares.metric())
                        .isCloseTo(
                                source.getValue()
                                        .requiredAt("/" + shares.metric())
                                        .asDouble(),
                                within(TOLERANCE * total.asDouble()));
                compared++;
            }
        }
        assertThat(compared)
                .isEqualTo(json.at("/expected/error_budget")
                        .valueStream()
                        .flatMap(JsonNode::valueStream)
                        .mapToInt(JsonNode::size)
                        .sum());
    }

    private static void assertReport(
            JsonNode report, Observer.Snapshot snapshot, Scenario scenario, CheckCase checkCase) {
        for (String block : List.of("navigation_error", "true_dispersion", "target_error", "relative_error")) {
            if (report.has(block)) {
                CovarianceKind subject =
                        block.equals("true_dispersion") ? CovarianceKind.DISPERSION : CovarianceKind.NAVIGATION_ERROR;
                assertCovariance(
                        block + " at " + snapshot.time(),
                        snapshot.covariance(subject, CheckCase.whose(block)),
                        report.get(block));
            }
        }
        List<ErrorTerm> terms =
                scenario.sources().terms().stream().filter(ErrorTerm::hasStates).toList();
        assertThat(terms).hasSize(report.get("parameter_error_sigma").size());
        for (ErrorTerm term : terms) {
            JsonNode sigmas = report.get("parameter_error_sigma")
                    .get(checkCase.nameOf(term.source().id()));
            DMatrixRMaj covariance = snapshot.joint().actual(snapshot.layout().error(term), term.size());
            for (int index = 0; index < term.size(); index++) {
                assertThat(Math.sqrt(covariance.get(index, index)))
                        .as(term.source().id())
                        .isCloseTo(sigmas.get(index).asDouble(), withinPercentage(100 * TOLERANCE));
            }
        }
    }

    private static void assertCovariance(String what, DMatrixRMaj actual, JsonNode expected) {
        JsonNode sigmas = expected.get("sigma");
        for (int row = 0; row < sigmas.size(); row++) {
            for (int column = 0; column < sigmas.size(); column++) {
                assertThat(actual.get(row, column))
                        .as("%s (%d, %d)", what, row, column)
                        .isCloseTo(
                                expected.get("covariance").get(row).get(column).asDouble(),
                                within(TOLERANCE
                                        * sigmas.get(row).asDouble()
                                        * sigmas.get(column).asDouble()));
            }
        }
    }
}
