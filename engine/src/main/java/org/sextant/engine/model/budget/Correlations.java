package org.sextant.engine.model.budget;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.geometry.State;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.base.matrix.Spectrum;
import org.sextant.engine.document.Mapping;
import org.sextant.engine.document.Scalar;
import org.sextant.engine.document.Sequence;
import org.sextant.engine.input.Description;
import org.sextant.engine.input.Given;
import org.sextant.engine.input.Key;
import org.sextant.engine.input.ModelBuilder;
import org.sextant.engine.input.Place;
import org.sextant.engine.parameter.Type;
import org.sextant.engine.unit.Digits;

/** The correlations of a state's six errors. It also writes a covariance matrix as a budget's keys. */
public record Correlations(
        @Key("Correlations between components; none unless given.") @Key.Most(15)
        Given<List<Pair>> correlations) {
    public static final List<String> COMPONENTS = Component.CHOICE.options();

    public enum Component {
        X,
        Y,
        Z,
        VX,
        VY,
        VZ;
        public static final Type.Choice CHOICE = new Type.Choice(
                List.of("x", "y", "z", "vx", "vy", "vz"),
                Map.of("r", "x", "t", "y", "n", "z", "vr", "vx", "vt", "vy", "vn", "vz"),
                Map.of());
    }

    @Key("The correlation of two components.")
    @Key.Label("Correlation")
    public record Pair(
            @Key("One component. In RTN, x, y and z may be written r, t and n.")
            Component of,

            @Key("The other component.") Component with,

            @Key("From -1 to 1.") @Key.Range(min = -1, max = 1)
            double coefficient,

            Place place) {}

    /**
     * The keys {@code position}, {@code velocity} and {@code correlations} of a 6 by 6 covariance. The one way from a matrix to a
     * budget, for a table and for a trajectory file alike.
     *
     * @param units those that each component's sigma is in, with any sigma level
     */
    public static Mapping keysOf(DMatrixRMaj covariance, List<String> units, int digits) {
        IntToDoubleFunction sigma = at -> Math.sqrt(Math.max(0, covariance.get(at, at)));
        List<Scalar> sigmas = IntStream.range(0, 6)
                .mapToObj(at -> Scalar.of(
                        Digits.significant(sigma.applyAsDouble(at), Math.min(digits, 12)) + " " + units.get(at)))
                .toList();
        Sequence pairs = Sequence.EMPTY;
        for (int one = 0; one < 6; one++) {
            for (int other = one + 1; other < 6; other++) {
                double coefficient =
                        covariance.get(one, other) / (sigma.applyAsDouble(one) * sigma.applyAsDouble(other));
                if (Double.isFinite(coefficient) && Math.abs(coefficient) > Math.pow(10, -1 - digits)) {
                    String typed = Digits.significant(Math.max(-1, Math.min(1, coefficient)), digits);
                    pairs = pairs.add(ModelBuilder.of(Pair.class)
                            .set(Pair::of, COMPONENTS.get(one))
                            .set(Pair::with, COMPONENTS.get(other))
                            .set(Pair::coefficient, typed)
                            .tree());
                }
            }
        }
        Mapping keys = Mapping.EMPTY
                .put("position", Sequence.of(sigmas.subList(0, 3)))
                .put("velocity", Sequence.of(sigmas.subList(3, 6)));
        return pairs.items().isEmpty() ? keys : keys.put("correlations", pairs);
    }

    /** With those sigmas. Refuses correlations that no covariance has. */
    DMatrixRMaj covariance(Vector3D position, Vector3D velocity) {
        DMatrixRMaj matrix = CommonOps_DDRM.identity(6);
        for (Pair pair : correlations.get()) {
            int row = COMPONENTS.indexOf(Description.word(pair.of()));
            int column = COMPONENTS.indexOf(Description.word(pair.with()));
            if (matrix.get(row, column) != 0) {
                throw pair.place().fail("Name two different components, and each pair only once.");
            }
            matrix.set(row, column, pair.coefficient());
            matrix.set(column, row, pair.coefficient());
        }
        double least = Spectrum.leastCorrelation(matrix);
        if (least < -1e-12) {
            throw correlations.fail("No covariance has these correlations together: their matrix has the eigenvalue "
                    + Digits.significant(least, 3) + ". Check their signs, or make them weaker.");
        }
        return Matrices.mapped(CommonOps_DDRM.diag(new State(position, velocity).toArray()), matrix);
    }
}
