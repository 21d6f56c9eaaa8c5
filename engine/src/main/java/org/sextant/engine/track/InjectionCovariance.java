package org.sextant.engine.track;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.base.matrix.Spectrum;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Problem;
import org.sextant.engine.input.Binder;
import org.sextant.engine.input.Description;
import org.sextant.engine.model.budget.Correlations;
import org.sextant.engine.model.budget.InitialConditions;
import org.sextant.engine.model.mission.VectorFrame;
import org.sextant.engine.parameter.Section;

/** A file's covariance at its first state, on the EME2000 axes, as the injection error of a budget. */
record InjectionCovariance(DMatrixRMaj covariance) {

    private static final int DIGITS = 8;
    private static final List<String> UNITS = List.of("m", "m", "m", "m/s", "m/s", "m/s");

    /** Rounding to a few digits can leave a nearly singular correlation matrix with an eigenvalue this far below zero. */
    private static final double ROUNDING = 1e-3;

    /** The least eigenvalue that is safe from the rounding to {@link #DIGITS}. */
    private static final double MARGIN = 1e-7;

    /** From a matrix in SI units on the given axes. Empty if it is not a covariance. */
    static Optional<InjectionCovariance> of(DMatrixRMaj given, Axes axes) {
        boolean possible = IntStream.range(0, 36)
                        .allMatch(at -> Math.pow(given.get(at), 2)
                                <= (1 + 2 * ROUNDING) * given.get(at / 6, at / 6) * given.get(at % 6, at % 6))
                && IntStream.range(0, 6).allMatch(at -> given.get(at, at) >= 0 && given.get(at, at) < 1e30)
                && CommonOps_DDRM.trace(given) > 0
                && Spectrum.leastCorrelation(given) > -ROUNDING;
        return possible
                ? Optional.of(new InjectionCovariance(
                        Matrices.mapped(CommonOps_DDRM.transpose(toLocal(axes), null), loosened(given, 0))))
                : Optional.empty();
    }

    Survey.InjectionError summary() {
        return new Survey.InjectionError(rss(0), rss(3));
    }

    /**
     * The budget with this as its dispersion, in the budget's own frame. Where a budget has no dispersion its estimate
     * starts on the reference, which makes its knowledge the injection error, so this takes that place.
     */
    Mapping into(Mapping budget, Track track, String note) {
        Mapping initial = budget.child("initial").orElse(null) instanceof Mapping given
                ? given
                : Mapping.EMPTY.put("frame", "RTN");
        Track.Sample first = track.first();
        VectorFrame frame = budget.has("initial") ? frame(initial) : VectorFrame.RTN;
        Axes axes = frame.axes(new CoastPropagator(track.centre, true).environment, first.time(), first.state());
        Mapping error = Correlations.keysOf(loosened(Matrices.mapped(toLocal(axes), covariance), MARGIN), UNITS, DIGITS)
                .put("note", note);
        return budget.put("initial", initial.put(initial.has("dispersion") ? "dispersion" : "knowledge", error));
    }

    private static VectorFrame frame(Mapping initial) {
        Section section = Description.of(InitialConditions.class);
        List<Problem> problems = section.validate(initial, Address.of("initial"));
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return Binder.read(InitialConditions.class, section.expand(initial), Address.ROOT)
                .frame();
    }

    /** The same variances, with all correlations weakened just enough that their least eigenvalue is about the floor. */
    private static DMatrixRMaj loosened(DMatrixRMaj matrix, double floor) {
        DMatrixRMaj result = Matrices.scaled(1 / (1 + Math.max(0, floor - Spectrum.leastCorrelation(matrix))), matrix);
        for (int at = 0; at < 6; at++) {
            result.set(at, at, matrix.get(at, at));
        }
        return result;
    }

    /** Position and velocity turn alike: RTN is taken as frozen at the instant, as it is in a budget. */
    private static DMatrixRMaj toLocal(Axes axes) {
        return CommonOps_DDRM.kron(CommonOps_DDRM.identity(2), Matrices.rows(axes.x(), axes.y(), axes.z()), null);
    }

    private double rss(int first) {
        return Math.sqrt(CommonOps_DDRM.trace(Matrices.block(covariance, first, 3, first, 3)));
    }
}
