package cultivar.optimize.es;

import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** A covariance matrix, and its symmetric square root as of the last {@link #decompose}. */
final class Covariance {
    /** Past this ratio of the largest eigenvalue to the least, the least is mostly rounding error. */
    private static final double MAX_CONDITION = 1e14;

    private final int n;
    private final DMatrixRMaj matrix;
    private final DMatrixRMaj root;
    private final DMatrixRMaj axes;
    private final EigenDecomposition_F64<DMatrixRMaj> eigen;
    private boolean illConditioned;

    /** The identity. */
    Covariance(int n) {
        this.n = n;
        matrix = CommonOps_DDRM.identity(n);
        root = CommonOps_DDRM.identity(n);
        axes = new DMatrixRMaj(n, n);
        eigen = DecompositionFactory_DDRM.eig(n, true, true);
    }

    /** The matrix itself, to be updated in place. */
    DMatrixRMaj matrix() {
        return matrix;
    }

    DMatrixRMaj root() {
        return root;
    }

    boolean isIllConditioned() {
        return illConditioned;
    }

    double largestVariance() {
        double largest = 0;
        for (int i = 0; i < n; i++) {
            largest = Math.max(largest, matrix.get(i, i));
        }
        return largest;
    }

    /** Finds the root anew. If an eigenvalue has sunk into rounding error, all are lifted, so the matrix stays positive definite. */
    void decompose() {
        CommonOps_DDRM.symmLowerToFull(matrix);
        if (!eigen.decompose(matrix.copy())) {
            illConditioned = true;
            return;
        }
        double least = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (int i = 0; i < n; i++) {
            least = Math.min(least, eigen.getEigenvalue(i).real);
            largest = Math.max(largest, eigen.getEigenvalue(i).real);
        }
        double lift = Math.max(0, largest / MAX_CONDITION - least);
        illConditioned = lift > 0;
        // With each eigenvector as a row, scaled by the fourth root of its value, axesᵀ axes is the root.
        for (int i = 0; i < n; i++) {
            matrix.add(i, i, lift);
            double length = Math.sqrt(Math.sqrt(eigen.getEigenvalue(i).real + lift));
            double[] vector = Objects.requireNonNull(eigen.getEigenVector(i)).data;
            for (int j = 0; j < n; j++) {
                axes.data[i * n + j] = length * vector[j];
            }
        }
        CommonOps_DDRM.multTransA(axes, axes, root);
    }
}
