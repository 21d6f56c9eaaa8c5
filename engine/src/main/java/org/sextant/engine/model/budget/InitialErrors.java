package org.sextant.engine.model.budget;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.Axes;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.base.matrix.Spectrum;
import org.sextant.engine.dynamics.force.Environment;
import org.sextant.engine.input.Description;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Place;
import org.sextant.engine.model.budget.InitialConditions.Dispersion;
import org.sextant.engine.model.budget.InitialConditions.Knowledge;
import org.sextant.engine.model.budget.InitialConditions.Relation;
import org.sextant.engine.model.error.ErrorSource;
import org.sextant.engine.model.error.ErrorSource.SizingInput;
import org.sextant.engine.model.error.ErrorSources;
import org.sextant.engine.model.mission.VectorFrame;

/** The dispersion and the navigation error at the start, as independent draws. */
public final class InitialErrors {
    private static final String OF_ESTIMATE = Description.word(Relation.ERROR_INDEPENDENT_OF_ESTIMATE);
    private static final String OF_DISPERSION = Description.word(Relation.ERROR_INDEPENDENT_OF_DISPERSION);

    /**
     * One independent six-component draw.
     *
     * @param inError whether it is part of the navigation error
     * @param inDispersion its sign in the dispersion: 1, −1 or 0
     */
    public record Draw(ErrorSource source, DMatrixRMaj covariance, boolean inError, int inDispersion) {}

    private final VectorFrame frame;
    private final int errorInDispersion;
    private final boolean correlated;
    private final ErrorSources sources;
    private final List<Draw> draws = new ArrayList<>();

    InitialErrors(InitialConditions in, ErrorSources sources) {
        this.sources = sources;
        frame = in.frame();
        Knowledge known = in.knowledge();
        Relation relation = in.relation().or(Relation.ESTIMATE_ON_REFERENCE);
        if (in.dispersion().isStated()) {
            in.relation().need("Say which is independent of which: " + OF_DISPERSION + " or " + OF_ESTIMATE + ".");
        }
        if (relation == Relation.ESTIMATE_ON_REFERENCE) {
            Given.forbid(
                    "An estimate that starts on the reference makes the dispersion equal to the navigation error.",
                    in.dispersion());
        } else {
            in.dispersion().need("The relation " + Description.word(relation) + " needs it.");
        }
        Dispersion spread = in.dispersion().get();
        Vector3D position = sigmas(known.position(), known.positionShare(), spread.position());
        Vector3D velocity = sigmas(known.velocity(), known.velocityShare(), spread.velocity());
        DMatrixRMaj error = known.correlated().covariance(position, velocity);
        errorInDispersion = relation == Relation.ERROR_INDEPENDENT_OF_DISPERSION ? 0 : -1;
        correlated = known.correlated().correlations().isStated()
                || spread.correlated().correlations().isStated();
        double trueScale = known.trueScale().or(1.0);
        var ofError = List.of(
                SizingInput.of(known.position(), known.positionShare()),
                SizingInput.of(known.velocity(), known.velocityShare()));
        addDraws("knowledge", known.place(), trueScale, error, errorInDispersion, ofError);
        if (in.dispersion().isStated()) {
            DMatrixRMaj dispersion = spread.correlated()
                    .covariance(spread.position().get(), spread.velocity().get());
            if (relation == Relation.ERROR_INDEPENDENT_OF_ESTIMATE) {
                subtract(dispersion, Matrices.scaled(trueScale * trueScale, error), in.relation());
            }
            var sizes = List.of(
                    sizing(spread.position(), known.positionShare()), sizing(spread.velocity(), known.velocityShare()));
            addDraws("dispersion", spread.place(), 1, dispersion, 1, sizes);
        }
    }

    /** A passive vehicle's estimate starts on its reference. */
    InitialErrors(TargetErrors in, ErrorSources sources) {
        this.sources = sources;
        frame = in.frame();
        errorInDispersion = -1;
        correlated = in.correlated().correlations().isStated();
        DMatrixRMaj error =
                in.correlated().covariance(in.position().get(), in.velocity().get());
        var sizes = List.of(SizingInput.of(in.position()), SizingInput.of(in.velocity()));
        addDraws("target", in.place(), in.trueScale().or(1.0), error, -1, sizes);
    }

    /** The sign with which a navigation error is part of the dispersion: −1, or 0 if the two are independent. */
    public int errorInDispersion() {
        return errorInDispersion;
    }

    /** The draws, on the inertial axes, for a vehicle in that state at that time. */
    public List<Draw> draws(Environment environment, double time, State state) {
        Axes axes = frame.axes(environment, time, state);
        DMatrixRMaj columns = CommonOps_DDRM.transpose(Matrices.rows(axes.x(), axes.y(), axes.z()), null);
        DMatrixRMaj turn = CommonOps_DDRM.kron(CommonOps_DDRM.identity(2), columns, null);
        return draws.stream()
                .map(draw ->
                        new Draw(draw.source, Matrices.mapped(turn, draw.covariance), draw.inError, draw.inDispersion))
                .toList();
    }

    /** Position and velocity are separate sources unless correlations tie them together. Each has its sizes. */
    private void addDraws(
            String key,
            Place place,
            double trueScale,
            DMatrixRMaj covariance,
            int inDispersion,
            List<List<SizingInput>> sizes) {
        int size = correlated ? 6 : 3;
        for (int first = 0; first < 6; first += size) {
            DMatrixRMaj part = new DMatrixRMaj(6, 6);
            CommonOps_DDRM.insert(Matrices.block(covariance, first, size, first, size), part, first, first);
            if (CommonOps_DDRM.trace(part) > 0) {
                ErrorSource source = sources.add(
                        "budget.initial." + key + (correlated ? "" : first == 0 ? ".position" : ".velocity"),
                        key.equals("target") ? "Initial target error" : "Initial " + key,
                        correlated ? "Position and velocity" : first == 0 ? "Position" : "Velocity",
                        ErrorSource.Treatment.ESTIMATED,
                        trueScale,
                        place,
                        correlated ? sizes.stream().flatMap(List::stream).toList() : sizes.get(first / 3));
                draws.add(new Draw(source, part, !key.equals("dispersion"), inDispersion));
            }
        }
    }

    /** A share follows the dispersion, so it must shrink as the dispersion grows for the knowledge to stay. */
    private static List<SizingInput> sizing(Given<Vector3D> dispersion, Given<Double> share) {
        return share.isStated()
                ? List.of(new SizingInput(dispersion, 1), new SizingInput(share, -1))
                : SizingInput.of(dispersion);
    }

    private static Vector3D sigmas(Given<Vector3D> known, Given<Double> share, Given<Vector3D> dispersion) {
        if (!share.isStated()) {
            return known.need("Give a sigma for each axis, or " + share.key() + ".");
        }
        Given.forbid("The " + known.key() + " is already given by " + share.key() + ".", known);
        return dispersion
                .stated()
                .orElseThrow(() -> share.fail("There is no dispersion to take a share of. Give sigmas instead."))
                .scalarMultiply(share.get());
    }

    /** The estimate's own spread is the dispersion less the navigation error. */
    private static void subtract(DMatrixRMaj spread, DMatrixRMaj error, Given<Relation> relation) {
        CommonOps_DDRM.subtractEquals(spread, error);
        if (Spectrum.leastCorrelation(spread) < -1e-9) {
            throw relation.fail(
                    "This covariance is impossible: an error that is independent of the estimate cannot exceed the"
                            + " dispersion in any direction. Lower the knowledge, or use " + OF_DISPERSION
                            + ".");
        }
    }
}
