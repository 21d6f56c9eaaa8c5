package org.sextant.engine.error;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.Values;
import org.sextant.engine.input.When;

/** The error sources of one case, gathered as its budget and its sensors are read. */
public final class ErrorSources {
    private final List<ErrorSource> sources = new ArrayList<>();
    private final List<ErrorTerm> terms = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();
    private final Cautions cautions = new Cautions();
    private ErrorTerm attitude = inactive(3);
    private ErrorTerm ephemeris = inactive(3);
    private int assumedStates;

    /** From a time on, this term takes the place of the one with its index. */
    public record Change(When at, ErrorTerm term) {}

    /** The sources of a size above zero. */
    public List<ErrorSource> all() {
        return Collections.unmodifiableList(sources);
    }

    /** The terms of a size above zero. */
    public List<ErrorTerm> terms() {
        return Collections.unmodifiableList(terms);
    }

    /** Adds a source whose covariance its owner works out. The settings give its filter and true scale, if any. */
    public ErrorSource add(String id, String group, String label, Values settings, List<ErrorSource.Knob> knobs) {
        ErrorSource.Treatment treatment = settings.has("filter")
                ? ErrorSource.Treatment.valueOf(settings.choice("filter").toUpperCase(Locale.ROOT))
                : ErrorSource.Treatment.ESTIMATED;
        return add(id, group, label, treatment, settings.siOr("true-scale", 1), knobs);
    }

    public ErrorSource add(
            String id,
            String group,
            String label,
            ErrorSource.Treatment treatment,
            double trueScale,
            List<ErrorSource.Knob> knobs) {
        ErrorSource source = new ErrorSource(sources.size(), id, group, label, treatment, trueScale, knobs);
        sources.add(source);
        return source;
    }

    public ErrorTerm add(ErrorSource source, int size, double sigma, Variation process, @Nullable ErrorTerm rate) {
        ErrorTerm term = new ErrorTerm(terms.size(), source, size, sigma, process, rate);
        terms.add(term);
        return term;
    }

    /** Reads the error under one key of a sensor. An absent error has size zero. */
    public ErrorTerm read(Values sensor, String key, int size) {
        return readEach(sensor, key, size, 1).get(0);
    }

    /** The same, as independent terms of one source: one for each station, say. */
    public List<ErrorTerm> readEach(Values sensor, String key, int size, int count) {
        String label = sensor.section().parameter(key).orElseThrow().label();
        ErrorTerm first = sensor.has(key) && count > 0
                ? read("suite." + sensor.name() + "." + key, sensor.name(), label, sensor.group(key), size)
                : inactive(size);
        return IntStream.range(0, count)
                .mapToObj(index -> index == 0 || !first.isActive()
                        ? first
                        : add(first.source(), size, first.sigma(), first.process(), null))
                .toList();
    }

    /** The error under a key that the sensor leaves out, as if it had been typed so. */
    public ErrorTerm assume(Values sensor, String key, int size, Mapping error) {
        assumedStates += size;
        return read(
                new Values(sensor.section(), ((Mapping) sensor.node()).put(key, error), sensor.address()), key, size);
    }

    /** The filter states of the errors that were assumed, which the author did not have to allow for. */
    public int assumedStates() {
        return assumedStates;
    }

    /** Reads a section that holds {@link ErrorVocabulary#parameters}. */
    public ErrorTerm read(String id, String group, String label, Values error, int size) {
        Variation process = error.section().parameter("process").isPresent() ? process(error) : Variation.WHITE;
        if (error.si("sigma") == 0 && process.walk() == 0) {
            return inactive(size);
        }
        List<ErrorSource.Knob> knobs = Stream.of("sigma", "growth")
                .filter(error::has)
                .map(key -> new ErrorSource.Knob(error, key, 1))
                .toList();
        return add(add(id, group, label, error, knobs), size, error.si("sigma"), process, null);
    }

    /** From that time on, a term that pushes no craft varies in another way, and integrates no rate. */
    public void change(ErrorTerm term, When at, Variation process) {
        changes.add(
                new Change(at, new ErrorTerm(term.index(), term.source(), term.size(), term.sigma(), process, null)));
    }

    public List<Change> changes() {
        return Collections.unmodifiableList(changes);
    }

    /** The vehicle's attitude error, on the inertial axes. It has size zero unless the suite has a gyro. */
    public ErrorTerm attitude() {
        return attitude;
    }

    public void setAttitude(ErrorTerm term, Place place) {
        if (attitude.isActive()) {
            throw place.fail("The vehicle has one attitude, so a suite has at most one gyro.");
        }
        attitude = term;
    }

    /** The error of the Earth's position from the Moon, on the inertial axes. It has size zero unless the budget or a sensor states it. */
    public ErrorTerm ephemeris() {
        return ephemeris;
    }

    public void setEphemeris(ErrorTerm term) {
        ephemeris = term;
    }

    /** What reading the budget and the sensors found to caution about. */
    public Cautions cautions() {
        return cautions;
    }

    private static ErrorTerm inactive(int size) {
        return new ErrorTerm(
                -1,
                new ErrorSource(-1, "", "", "", ErrorSource.Treatment.IGNORED, 0, List.of()),
                size,
                0,
                Variation.WHITE,
                null);
    }

    private static Variation process(Values error) {
        String kind = error.choice("process");
        double timeConstant = own(error, "gauss-markov", "time-constant", Double.POSITIVE_INFINITY);
        double distance = own(error, "ground-distance", "correlation-distance", Double.POSITIVE_INFINITY);
        double growth = own(error, "random-walk", "growth", 0);
        if (kind.equals("white")) {
            error.forbid("A white error is drawn afresh every time.", "redrawn-on", "redrawn-at");
            return Variation.WHITE;
        }
        Set<Variation.Occasion> occasions = error.texts("redrawn-on").stream()
                .map(word ->
                        Variation.Occasion.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_')))
                .collect(Collectors.toUnmodifiableSet());
        return new Variation(
                false,
                timeConstant,
                distance,
                Variation.randomWalk(growth).walk(),
                occasions,
                error.whens("redrawn-at"));
    }

    /** The value of a key that one process needs and no other takes. */
    private static double own(Values error, String process, String key, double otherwise) {
        if (error.is("process", process)) {
            error.need(key, "The process " + process + " needs it.");
        } else if (error.has(key)) {
            throw error.place(key)
                    .fail("Only the process " + process + " uses this, and the process here is "
                            + error.choice("process") + ". Set 'process: " + process + "', or remove this key.");
        }
        return error.siOr(key, otherwise);
    }
}
