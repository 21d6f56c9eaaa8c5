package org.sextant.engine.lincov.filter;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.lincov.covariance.Noise;
import org.sextant.engine.lincov.covariance.NoiseInput;
import org.sextant.engine.lincov.covariance.TimeUpdate;
import org.sextant.engine.model.error.ErrorTerm;

/** How a term that pushes no vehicle changes over a coast. */
final class ErrorPropagation {
    private final StateLayout layout;
    private final ErrorTerm term;
    private final @Nullable ErrorTerm integral;
    private final NoiseInput input;
    private final DecayIntegrals.Moments decay = new DecayIntegrals.Moments();

    /** The integral is null, or the term that this one is the rate of. */
    ErrorPropagation(StateLayout layout, ErrorTerm term, @Nullable ErrorTerm integral) {
        this.layout = layout;
        this.term = term;
        this.integral = integral;
        NoiseInput.Direct own = layout.send(new NoiseInput.Direct(term.size() * (integral == null ? 1 : 2)), 0, term);
        input = integral == null ? own : layout.send(own, term.size(), integral);
    }

    void addTo(TimeUpdate step, double seconds, double groundDistance) {
        double rate = term.process().rate(groundDistance / seconds);
        layout.decay(step, term, Math.exp(-rate * seconds));
        if (integral != null) {
            integrate(step, integral, seconds, rate);
        } else if (term.drive(rate) > 0) {
            double variance = -term.sigma() * term.sigma() * Math.expm1(-2 * rate * seconds)
                    + term.process().walk() * seconds;
            step.noise(Noise.of(input, term.source().index(), Matrices.scaledIdentity(term.size(), variance)));
        }
    }

    /** s ← s + φ₁ b for the sum s of the term b. The noise on (b, s) is the density times ∫ φᵢ φⱼ. */
    private void integrate(TimeUpdate step, ErrorTerm sum, double seconds, double rate) {
        int size = term.size();
        double phi1 = DecayIntegrals.integrals(seconds, rate)[1];
        step.add(layout.error(sum), phi1, layout.error(term), size);
        if (layout.truth(sum) >= 0) {
            step.add(layout.truth(sum), phi1, layout.truth(term), size);
        }
        decay.over(seconds, rate);
        double[][] integrals = {{decay.of(0, 0), decay.of(0, 1)}, {decay.of(1, 0), decay.of(1, 1)}};
        DMatrixRMaj moments = Matrices.scaled(term.drive(rate), new DMatrixRMaj(integrals));
        DMatrixRMaj noise = CommonOps_DDRM.kron(moments, CommonOps_DDRM.identity(size), null);
        step.noise(Noise.of(input, term.source().index(), noise));
    }
}
