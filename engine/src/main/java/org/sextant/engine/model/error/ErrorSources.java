package org.sextant.engine.model.error;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.input.Cautions;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.ModelBuilder;
import org.sextant.engine.input.Place;
import org.sextant.engine.input.When;
import org.sextant.engine.model.error.ErrorSource.SizingInput;

/** The error sources of one case, gathered as its budget and its sensors are read. */
public final class ErrorSources {
    /** The vehicle's attitude error, on the inertial axes, which a gyro provides. */
    public static final String ATTITUDE = "attitude";

    /** The error of the Earth's position from the Moon, on the inertial axes, which the budget or a network provides. */
    public static final String EPHEMERIS = "ephemeris";

    private static final ErrorTerm NO_VECTOR = inactive(3);

    private final List<ErrorSource> sources = new ArrayList<>();
    private final List<ErrorTerm> terms = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();
    private final Map<Integer, ErrorModel> models = new HashMap<>();
    private final Cautions cautions = new Cautions();
    private final Map<String, ErrorTerm> shared = new HashMap<>();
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

    /** Adds a source whose covariance its owner works out. */
    public ErrorSource add(
            String id, String group, String label, Tuning tuning, Place place, List<SizingInput> sizing) {
        return add(id, group, label, tuning.filter().get(), tuning.trueScale().or(1.0), place, sizing);
    }

    public ErrorSource add(
            String id,
            String group,
            String label,
            ErrorSource.Treatment treatment,
            double trueScale,
            Place place,
            List<SizingInput> sizing) {
        ErrorSource source = new ErrorSource(sources.size(), id, group, label, treatment, trueScale, place, sizing);
        sources.add(source);
        return source;
    }

    public ErrorTerm add(ErrorSource source, int size, double sigma, ErrorProcess process, @Nullable ErrorTerm rate) {
        ErrorTerm term = new ErrorTerm(terms.size(), source, size, sigma, process, rate);
        terms.add(term);
        return term;
    }

    /** The term of one of a sensor's errors, with that many components. An absent error has size zero. */
    public ErrorTerm read(Given<ErrorModel> error, int size) {
        String sensor = error.ownerName();
        return error.isStated()
                ? read("suite." + sensor + "." + error.key(), sensor, error.label(), error.get(), size)
                : inactive(size);
    }

    /** The same, as independent terms of one source: one for each station, say. */
    public List<ErrorTerm> readEach(Given<ErrorModel> error, int size, int count) {
        ErrorTerm first = count > 0 ? read(error, size) : inactive(size);
        return IntStream.range(0, count)
                .mapToObj(index -> index == 0 || !first.isActive()
                        ? first
                        : add(first.source(), size, first.sigma(), first.process(), null))
                .toList();
    }

    /** The error under a key that the sensor leaves out, as if it had been typed so. */
    public ErrorTerm assume(Given<ErrorModel> error, int size, ModelBuilder<ErrorModel> assumed) {
        assumedStates += size;
        return read(error.assuming(assumed), size);
    }

    /** The filter states of the errors that were assumed, which the author did not have to allow for. */
    public int assumedStates() {
        return assumedStates;
    }

    public ErrorTerm read(String id, String group, String label, ErrorModel error, int size) {
        ErrorProcess process = error.variation();
        if (error.sigma().get() == 0 && process.walk() == 0) {
            return inactive(size);
        }
        ErrorSource source =
                add(id, group, label, error.tuning(), error.place(), SizingInput.of(error.sigma(), error.growth()));
        models.put(source.index(), error);
        return add(source, size, error.sigma().get(), process, null);
    }

    /** What a source that can be redrawn was read from. */
    public ErrorModel modelOf(ErrorSource source) {
        return Objects.requireNonNull(models.get(source.index()));
    }

    /** From that time on, a term that pushes no vehicle varies in another way, and integrates no rate. */
    public void change(ErrorTerm term, When at, ErrorProcess process) {
        changes.add(
                new Change(at, new ErrorTerm(term.index(), term.source(), term.size(), term.sigma(), process, null)));
    }

    public List<Change> changes() {
        return Collections.unmodifiableList(changes);
    }

    /** The block of states of that name, which several sensors may use. It is zero unless something provides it. */
    public ErrorTerm shared(String block) {
        return shared.getOrDefault(block, NO_VECTOR);
    }

    /** Provides a block, and says whether it is the first to. */
    public boolean share(String block, ErrorTerm term) {
        return term.isActive() ? shared.putIfAbsent(block, term) == null : !shared.containsKey(block);
    }

    public ErrorTerm attitude() {
        return shared(ATTITUDE);
    }

    public ErrorTerm ephemeris() {
        return shared(EPHEMERIS);
    }

    /** What reading the budget and the sensors found to caution about. */
    public Cautions cautions() {
        return cautions;
    }

    private static ErrorTerm inactive(int size) {
        return new ErrorTerm(
                -1,
                new ErrorSource(-1, "", "", "", ErrorSource.Treatment.IGNORED, 0, Place.NOWHERE, List.of()),
                size,
                0,
                ErrorProcess.WHITE,
                null);
    }
}
