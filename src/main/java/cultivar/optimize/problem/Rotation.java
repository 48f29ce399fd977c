package cultivar.optimize.problem;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;

/** A change to random orthogonal axes. */
final class Rotation implements UnaryOperator<double[]> {
    private final DMatrixRMaj axes;

    Rotation(int n, RandomGenerator random) {
        DMatrixRMaj gaussian = new DMatrixRMaj(n, n);
        Arrays.setAll(gaussian.data, i -> random.nextGaussian());
        QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(n, n);
        qr.decompose(gaussian);
        axes = qr.getQ(null, false);
    }

    @Override
    public double[] apply(double[] vector) {
        return CommonOps_DDRM.mult(axes, DMatrixRMaj.wrap(vector.length, 1, vector), null).data;
    }
}
