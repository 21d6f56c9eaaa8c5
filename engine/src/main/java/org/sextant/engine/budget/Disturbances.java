package org.sextant.engine.budget;

import static org.sextant.engine.parameter.Parameter.optional;
import static org.sextant.engine.parameter.Parameter.required;
import static org.sextant.engine.parameter.Parameter.withDefault;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sextant.engine.error.ErrorSource;
import org.sextant.engine.error.ErrorSources;
import org.sextant.engine.error.ErrorTerm;
import org.sextant.engine.error.ErrorVocabulary;
import org.sextant.engine.error.Variation;
import org.sextant.engine.input.Values;
import org.sextant.engine.matrix.Matrices;
import org.sextant.engine.mission.Clock;
import org.sextant.engine.mission.Craft;
import org.sextant.engine.mission.Window;
import org.sextant.engine.parameter.Parameter;
import org.sextant.engine.parameter.Section;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.sky.Body;
import org.sextant.engine.trajectory.World;
import org.sextant.engine.unit.Dimension;

/** The kinds of disturbance, and how each is read. */
final class Disturbances {
    static final String GROUP = "Disturbances";
    private static final int MOST_WINDOWS = 10_000;
    private static final Parameter SCALE =
            withDefault("scale", "Scale", Type.amount(Dimension.RATIO, 0, 1e4), "1", "A factor on the sigma.");

    static final List<Section> SECTIONS = Stream.of(
                    Section.of(
                            "white-noise",
                            "White noise",
                            "White acceleration noise on each axis.",
                            required(
                                    "density",
                                    "Density",
                                    Type.amount(Dimension.NOISE_DENSITY, 0, 100),
                                    "The spectral density, such as '3.5e-9 m^2/s^3'."),
                            ErrorVocabulary.FILTER,
                            ErrorVocabulary.TRUE_SCALE),
                    Section.of(
                            "held-noise",
                            "Held noise",
                            "An acceleration drawn afresh at a fixed interval, as from a crew. Over many short holds it acts as the density σ² × interval.",
                            required(
                                    "sigma",
                                    "Sigma",
                                    ErrorVocabulary.sigma(Dimension.ACCELERATION),
                                    "The standard deviation on each axis."),
                            required("held-for", "Held for", ErrorVocabulary.LONG, "How long each value lasts."),
                            ErrorVocabulary.FILTER,
                            ErrorVocabulary.TRUE_SCALE),
                    new Section(
                            "acceleration",
                            "Acceleration",
                            "A constant or slowly varying acceleration on each inertial axis.",
                            ErrorVocabulary.parameters(Dimension.ACCELERATION, "constant", false),
                            null),
                    Section.of(
                            "unmodelled-gravity",
                            "Unmodelled gravity",
                            "The lunar harmonics that the filter lacks, as a Gauss-Markov acceleration sized by Kaula's rule at the current altitude.",
                            required(
                                    "time-constant",
                                    "Time constant",
                                    ErrorVocabulary.LONG,
                                    "The time over which it forgets its value."),
                            withDefault(
                                    "kaula-constant",
                                    "Kaula constant",
                                    Type.amount(Dimension.RATIO, 0, 0.1),
                                    "2.5e-4",
                                    "A normalised coefficient of degree n has the sigma K/n²."),
                            withDefault(
                                    "first-degree",
                                    "First degree",
                                    new Type.Count(2, 1000),
                                    "10",
                                    "The lowest degree that the filter lacks."),
                            SCALE,
                            ErrorVocabulary.FILTER,
                            ErrorVocabulary.TRUE_SCALE),
                    Section.of(
                            "truncated-gravity",
                            "Truncated gravity",
                            "The lunar harmonics that the filter lacks, as accelerations that are Gauss-Markov in ground distance, from a table by altitude.",
                            GravityTable.ROWS,
                            SCALE,
                            ErrorVocabulary.FILTER,
                            ErrorVocabulary.TRUE_SCALE))
            .map(section -> section.between(
                    List.of(Parameter.name("The name under which breakdowns show it.")),
                    List.of(
                            optional(
                                    "acts-on",
                                    "Acts on",
                                    Type.choice("vehicle", "target"),
                                    "Which of a rendezvous's two vehicles it pushes; the one that navigates unless given."),
                            optional(
                                    "during",
                                    "During",
                                    new Type.Span(),
                                    "When it acts, such as 'TLI to TLI + 8 h'; always unless given."),
                            optional(
                                    "repeats-every",
                                    "Repeats every",
                                    ErrorVocabulary.LONG,
                                    "Repeats that span, as for a crew's day."))))
            .toList();

    private final Values values;
    private final ErrorSources sources;

    private Disturbances(Values values, ErrorSources sources) {
        this.values = values;
        this.sources = sources;
    }

    /** Nothing if its size is zero. */
    static List<Disturbance> read(Values values, ErrorSources sources) {
        if (values.has("repeats-every")) {
            values.need("during", "Say which span repeats.");
        }
        return new Disturbances(values, sources).read();
    }

    private static boolean actsOnTarget(Values values) {
        return values.has("acts-on") && values.is("acts-on", "target");
    }

    private List<Disturbance> read() {
        DMatrixRMaj identity = CommonOps_DDRM.identity(3);
        List<Disturbance.Shape> plain = List.of((path, piece) -> identity);
        return switch (values.section().name()) {
            case "white-noise" -> terms("density", 2, Math.sqrt(values.si("density")), Variation.WHITE, plain);
            case "held-noise" -> terms("sigma", 1, values.si("sigma"), Variation.CONSTANT, plain);
            case "acceleration" ->
                Stream.of(sources.read(id(), GROUP, values.name(), values, 3))
                        .filter(ErrorTerm::isActive)
                        .map(term -> disturbance(term, plain.get(0)))
                        .toList();
            case "truncated-gravity" ->
                terms("scale", 1, values.si("scale"), Variation.CONSTANT, GravityTable.shapes(values));
            default -> {
                double constant = values.si("kaula-constant");
                int firstDegree = values.count("first-degree");
                yield terms(
                        "scale",
                        1,
                        values.si("scale"),
                        Variation.gaussMarkov(values.si("time-constant")),
                        List.of((path, piece) -> Matrices.scaledIdentity(
                                3,
                                kaula(
                                        path.world(),
                                        piece.state()
                                                .position()
                                                .distance(piece.sky().position(Body.MOON)),
                                        constant,
                                        firstDegree))));
            }
        };
    }

    /** The sigma on one axis: σ² = ⅓ (μ/r²)² Σ (R/r)²ⁿ (n + 1)(2n + 1)² (K/n²)². */
    static double kaula(World world, double radius, double constant, int firstDegree) {
        double ratio = Math.pow(world.moonRadius() / radius, 2);
        double attenuation = Math.pow(ratio, firstDegree);
        double sum = 0;
        for (double n = firstDegree; n <= 2000; n++) {
            double term = attenuation * (n + 1) * (2 * n + 1) * (2 * n + 1) / (n * n * n * n);
            sum += term;
            attenuation *= ratio;
            if (term <= 1e-9 * sum) {
                break;
            }
        }
        return world.moonMu() / (radius * radius) * constant * Math.sqrt(sum / 3);
    }

    /** One term of three components, or three of one, all from one source. */
    private List<Disturbance> terms(
            String key, int power, double sigma, Variation process, List<Disturbance.Shape> shapes) {
        if (sigma == 0) {
            return List.of();
        }
        ErrorSource source =
                sources.add(id(), GROUP, values.name(), values, List.of(new ErrorSource.Knob(values, key, power)));
        return shapes.stream()
                .map(shape -> disturbance(sources.add(source, 3 / shapes.size(), sigma, process, null), shape))
                .toList();
    }

    private Disturbance disturbance(ErrorTerm term, Disturbance.Shape shape) {
        return new Disturbance(
                term,
                shape,
                actsOnTarget(values) ? Craft.TARGET : Craft.VEHICLE,
                false,
                this::windows,
                values.siOr("held-for", Double.POSITIVE_INFINITY),
                values.node());
    }

    private List<Window> windows(Clock clock) {
        if (!values.has("during")) {
            return List.of(clock.span());
        }
        Window first = clock.window(values.during("during"));
        double repeat = values.siOr("repeats-every", 0);
        double count = repeat == 0 ? 1 : Math.ceil((clock.end() - first.from()) / repeat);
        if (count > MOST_WINDOWS) {
            throw values.place("during").fail("This repeats more often than the limit of " + MOST_WINDOWS + " times.");
        }
        return Window.union(IntStream.range(0, (int) count)
                .mapToObj(index -> new Window(first.from() + index * repeat, first.to() + index * repeat))
                .toList());
    }

    private String id() {
        return "budget.disturbances." + values.name();
    }
}
