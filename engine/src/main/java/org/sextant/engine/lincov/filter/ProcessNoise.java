package org.sextant.engine.lincov.filter;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.dynamics.propagation.StateTransition;
import org.sextant.engine.model.error.ErrorTerm;

/**
 * What one disturbance does to a vehicle over an interval, built up piece by piece.
 *
 * <p>Over a piece the gravity gradient G and the shape C are constant. A unit of the term that decays at the rate k has,
 * u seconds later, moved the position by (φ₂ + φ₄ G) C and the velocity by (φ₁ + φ₃ G) C, where φₙ(u) is the n-fold
 * integral of exp(−k u). That is exact in k, so a time constant may be far shorter than the piece. A white term has
 * each φ one integral lower. The noise is the integral of that response's square, which needs only the integrals of the
 * products φᵢ φⱼ.
 */
final class ProcessNoise {
    private final ErrorTerm term;
    private final int own;
    private final DecayIntegrals.Moments moments;
    private DMatrixRMaj coupling;
    private DMatrixRMaj noise;
    private double decay = 1;
    private boolean empty = true;
    private boolean noisy;

    /** The moments are kept from one coast of a disturbance to the next, as most pieces are alike. */
    ProcessNoise(ErrorTerm term, DecayIntegrals.Moments moments) {
        this.term = term;
        this.moments = moments;
        own = term.hasStates() ? term.size() : 0;
        coupling = new DMatrixRMaj(6, own);
        noise = new DMatrixRMaj(6 + own, 6 + own);
    }

    /** ∂(position, velocity)/∂(the term at the start). */
    DMatrixRMaj coupling() {
        return coupling;
    }

    /** The covariance of the position, the velocity and the term that the driving noise leaves. */
    DMatrixRMaj noise() {
        return noise;
    }

    /** False where the disturbance is not acting, or is a constant. */
    boolean isNoisy() {
        return noisy;
    }

    double decay() {
        return decay;
    }

    /** From here on the term has a new, independent value, with that variance. */
    void redraw(double variance) {
        for (int state = 6; state < 6 + own; state++) {
            for (int other = 0; other < 6 + own; other++) {
                noise.unsafe_set(state, other, state == other ? variance : 0);
                noise.unsafe_set(other, state, state == other ? variance : 0);
            }
        }
        decay = 0;
        empty = false;
        noisy = true;
    }

    void extend(StateTransition piece, DMatrixRMaj shape, double rate) {
        extend(piece, shape, rate, own == 0, own > 0 ? term.drive(rate) : term.sigma() * term.sigma());
    }

    /** White noise of that density acts over the piece, in the place of a term that has been redrawn to zero. */
    void extendWhite(StateTransition piece, DMatrixRMaj shape, double density) {
        extend(piece, shape, 0, true, density);
    }

    private void extend(StateTransition piece, DMatrixRMaj shape, double rate, boolean white, double density) {
        int size = shape.numCols;
        double[] direct = shape.data;
        double[] bent = new double[3 * size];
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < size; column++) {
                bent[row * size + column] = piece.gradient(row, 0) * direct[column]
                        + piece.gradient(row, 1) * direct[size + column]
                        + piece.gradient(row, 2) * direct[2 * size + column];
            }
        }
        moments.over(piece.length(), rate);
        DMatrixRMaj step = new DMatrixRMaj(6, own);
        for (int index = 0; index < 3 * own; index++) {
            step.data[index] = moments.atEnd(2) * direct[index] + moments.atEnd(4) * bent[index];
            step.data[3 * own + index] = moments.atEnd(1) * direct[index] + moments.atEnd(3) * bent[index];
        }
        if (empty) {
            coupling = step;
        } else {
            DMatrixRMaj whole = Matrices.scaledIdentity(6 + own, moments.atEnd(0));
            CommonOps_DDRM.insert(piece.transition(), whole, 0, 0);
            CommonOps_DDRM.insert(step, whole, 0, 6);
            noise = Matrices.mapped(whole, noise);
            coupling = Matrices.times(piece.transition(), coupling);
            CommonOps_DDRM.addEquals(coupling, decay, step);
        }
        decay *= moments.atEnd(0);
        empty = false;
        if (density > 0) {
            addNoise(direct, bent, size, white, density);
        }
        noisy = CommonOps_DDRM.trace(noise) != 0;
    }

    private void addNoise(double[] direct, double[] bent, int size, boolean white, double density) {
        // The velocity follows φ of this order, the position the next, and gravity bends each two orders higher.
        int order = white ? 0 : 1;
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                double both = 0;
                double second = 0;
                double first = 0;
                double neither = 0;
                for (int k = 0; k < size; k++) {
                    neither += direct[i * size + k] * direct[j * size + k];
                    second += direct[i * size + k] * bent[j * size + k];
                    first += bent[i * size + k] * direct[j * size + k];
                    both += bent[i * size + k] * bent[j * size + k];
                }
                for (int half = 0; half < 4; half++) {
                    int a = order + 1 - half / 2;
                    int b = order + 1 - half % 2;
                    noise.data[(3 * (half / 2) + i) * noise.numCols + 3 * (half % 2) + j] += density
                            * (moments.of(a, b) * neither
                                    + moments.of(a, b + 2) * second
                                    + moments.of(a + 2, b) * first
                                    + moments.of(a + 2, b + 2) * both);
                }
            }
        }
        for (int k = 0; k < own && !white; k++) {
            for (int row = 0; row < 6; row++) {
                int a = 2 - row / 3;
                double cross = density
                        * (moments.of(a, 0) * direct[row % 3 * size + k]
                                + moments.of(a + 2, 0) * bent[row % 3 * size + k]);
                noise.data[row * noise.numCols + 6 + k] += cross;
                noise.data[(6 + k) * noise.numCols + row] += cross;
            }
            noise.add(6 + k, 6 + k, density * moments.of(0, 0));
        }
    }
}
