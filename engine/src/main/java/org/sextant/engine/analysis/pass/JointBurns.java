package org.sextant.engine.analysis.pass;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.sextant.engine.base.matrix.Matrices;
import org.sextant.engine.base.matrix.Spectrum;
import org.sextant.engine.lincov.covariance.LinearStep;
import org.sextant.engine.lincov.filter.StateLayout;
import org.sextant.engine.model.metric.Level;
import org.sextant.engine.model.mission.Burn;

/** The covariance of all burns together, and seeded linear samples of their total size. */
public final class JointBurns implements Observer {
    private static final int SAMPLES = 10_000;
    private static final long SEED = 1;
    /** The same draws serve every case, which keeps sampling noise out of their differences. */
    private static final Map<Integer, double[]> NORMALS = new ConcurrentHashMap<>();

    private final List<Burn> burns;
    private final DMatrixRMaj joint;
    /** The transition since the latest burn. */
    private final DMatrixRMaj since;
    /** The covariance of the state, just after the latest burn, with each burn so far. */
    private DMatrixRMaj cross;

    private int made;

    public JointBurns(StateLayout layout, List<Burn> burns) {
        this.burns = burns;
        joint = new DMatrixRMaj(3 * burns.size(), 3 * burns.size());
        since = CommonOps_DDRM.identity(layout.jointStates());
        cross = new DMatrixRMaj(layout.jointStates(), joint.numCols);
    }

    @Override
    public void stepped(LinearStep step) {
        if (made > 0 && made < burns.size()) {
            step.forward(since);
        }
    }

    @Override
    public void see(Snapshot snapshot) {
        if (snapshot.before() || snapshot.instant().burn() == null) {
            return;
        }
        int first = snapshot.layout().burn();
        cross = Matrices.times(since, cross);
        CommonOps_DDRM.insert(snapshot.joint().columns(first, 3), cross, 0, 3 * made);
        DMatrixRMaj rows = Matrices.block(cross, first, 3, 0, 3 * made + 3);
        CommonOps_DDRM.insert(rows, joint, 3 * made, 0);
        CommonOps_DDRM.insert(CommonOps_DDRM.transpose(rows, null), joint, 0, 3 * made);
        CommonOps_DDRM.setIdentity(since);
        made++;
    }

    /** Fresh samples of each executed burn less its nominal part: by sample, then by burn. */
    public List<List<Vector3D>> samples(int count, SplittableRandom random) {
        DMatrixRMaj root = Spectrum.root(joint);
        return Stream.generate(() -> sample(root, random)).limit(count).toList();
    }

    private List<Vector3D> sample(DMatrixRMaj root, SplittableRandom random) {
        double[] drawn = Matrices.apply(root, normals(random, root.numCols));
        return IntStream.range(0, burns.size())
                .mapToObj(burn -> new Vector3D(drawn[3 * burn], drawn[3 * burn + 1], drawn[3 * burn + 2]))
                .toList();
    }

    /** The total size of the executed burns in each of the seeded samples. */
    public double[] totals() {
        double[][] drawn = draw();
        double[] totals = new double[SAMPLES];
        for (int burn = 0; burn < burns.size(); burn++) {
            Vector3D nominal = burns.get(burn).nominal();
            for (int sample = 0; sample < SAMPLES; sample++) {
                double x = nominal.getX() + drawn[3 * burn][sample];
                double y = nominal.getY() + drawn[3 * burn + 1][sample];
                double z = nominal.getZ() + drawn[3 * burn + 2][sample];
                totals[sample] += Math.sqrt(x * x + y * y + z * z);
            }
        }
        return totals;
    }

    /** One column for each sample. A row is an array of its own, so that the loops are vectorised. */
    private double[][] draw() {
        double[][] drawn = new double[joint.numRows][SAMPLES];
        DMatrixRMaj root = burns.isEmpty() ? joint : Spectrum.root(joint);
        for (int row = 0; row < root.numRows; row++) {
            double[] sum = drawn[row];
            for (int column = 0; column < root.numCols; column += 3) {
                double a = root.unsafe_get(row, column);
                double b = root.unsafe_get(row, column + 1);
                double c = root.unsafe_get(row, column + 2);
                double[] first = NORMALS.computeIfAbsent(column, JointBurns::normals);
                double[] second = NORMALS.computeIfAbsent(column + 1, JointBurns::normals);
                double[] third = NORMALS.computeIfAbsent(column + 2, JointBurns::normals);
                for (int sample = 0; sample < SAMPLES; sample++) {
                    sum[sample] += a * first[sample] + b * second[sample] + c * third[sample];
                }
            }
        }
        return drawn;
    }

    private static double[] normals(int component) {
        return normals(new SplittableRandom(SEED + component).split(), SAMPLES);
    }

    /** Independent draws from N(0, 1). */
    public static double[] normals(SplittableRandom random, int count) {
        double[] normals = new double[count];
        Arrays.setAll(normals, each -> random.nextGaussian());
        return normals;
    }

    /** A statistic of sampled totals. At a sigma level it is that of the total less its nominal value. */
    public static double statistic(Level level, double[] totals, List<Burn> burns) {
        double nominal = level.kind() == Level.Kind.SIGMA
                ? burns.stream().mapToDouble(burn -> burn.nominal().getNorm()).sum()
                : 0;
        return level.of(DoubleStream.of(totals).map(total -> total - nominal).toArray());
    }
}
