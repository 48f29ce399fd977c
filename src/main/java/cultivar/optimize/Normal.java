package cultivar.optimize;

import cultivar.input.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

/** A multivariate normal distribution, with what it takes to draw one. Immutable. */
public final class Normal {
    private final double[] mean;
    private final DMatrixRMaj covariance;

    public Normal(double[] mean, double[][] covariance) {
        this(mean.clone(), new DMatrixRMaj(covariance));
    }

    private Normal(double[] mean, DMatrixRMaj covariance) {
        if (covariance.numRows != mean.length || covariance.numCols != mean.length) {
            throw new BadInputException("the covariance must have a row and a column for each coordinate");
        }
        this.mean = mean;
        this.covariance = covariance;
    }

    /** The maximum-likelihood fit to some points, such as a population. */
    public static Normal fittedTo(List<double[]> points) {
        if (points.isEmpty()) {
            throw new BadInputException("there are no points to fit");
        }
        DMatrixRMaj centred = new DMatrixRMaj(points.toArray(double[][]::new));
        DMatrixRMaj mean = CommonOps_DDRM.sumCols(centred, null);
        CommonOps_DDRM.divide(mean, points.size());
        Arrays.setAll(centred.data, i -> centred.get(i) - mean.get(i % mean.numCols));
        return new Normal(mean.data, CommonOps_DDRM.multTransA(1.0 / points.size(), centred, centred, null));
    }

    public double[] mean() {
        return mean.clone();
    }

    public double[][] covariance() {
        return covariance.get2DData();
    }

    /** The standard deviation along a coordinate. */
    public double deviation(int coordinate) {
        return Math.sqrt(covariance.get(coordinate, coordinate));
    }

    /**
     * The point {@code mean + L z}, where {@code L Lᵀ} is the covariance. The unit circle becomes the ellipse of one
     * standard deviation.
     *
     * @throws IllegalStateException if the covariance is not positive definite
     */
    public double[] at(double... z) {
        DMatrixRMaj point = new DMatrixRMaj(mean);
        CommonOps_DDRM.multAdd(lowerFactor(), new DMatrixRMaj(z), point);
        return point.data;
    }

    /**
     * Corners of the ellipse that lies so many standard deviations out, in the plane of this coordinate and the next.
     * Cholesky's factor is written out, so that an ellipse that has shrunk to a line or a point still has them.
     */
    public List<double[]> ellipse(int first, double deviations, int corners) {
        double wide = deviation(first);
        double lean = wide > 0 ? covariance.get(first, first + 1) / wide : 0;
        double high = Math.sqrt(Math.max(0, covariance.get(first + 1, first + 1) - lean * lean));
        return IntStream.range(0, corners)
                .mapToObj(corner -> {
                    double cos = deviations * Math.cos(2 * Math.PI * corner / corners);
                    double sin = deviations * Math.sin(2 * Math.PI * corner / corners);
                    return new double[] {mean[first] + wide * cos, mean[first + 1] + lean * cos + high * sin};
                })
                .toList();
    }

    /**
     * The probability density at a point.
     *
     * @throws IllegalStateException if the covariance is not positive definite
     */
    public double density(double... point) {
        DMatrixRMaj factor = lowerFactor();
        double[] z = new double[mean.length];
        Arrays.setAll(z, i -> point[i] - mean[i]);
        TriangularSolver_DDRM.solveL(factor.data, z, z.length);
        double log = 0;
        for (int i = 0; i < z.length; i++) {
            log -= z[i] * z[i] / 2 + Math.log(Math.sqrt(2 * Math.PI) * factor.get(i, i));
        }
        return Math.exp(log);
    }

    private DMatrixRMaj lowerFactor() {
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(mean.length, true);
        if (!cholesky.decompose(covariance.copy())) {
            throw new IllegalStateException("the covariance is not positive definite");
        }
        return cholesky.getT(null);
    }
}
