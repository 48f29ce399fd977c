package cultivar.optimize.problem;

import cultivar.optimize.Costs;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Places for cities of which only the distances are known. */
final class Layout {
    /** The time grows with the cube of this. */
    private static final int MAX_FITTED = 200;

    private Layout() {}

    /** The map that fits the distances best, by classical scaling; or a ring, if there are too many. */
    static List<Point> of(double[][] distances) {
        int n = distances.length;
        if (n > MAX_FITTED) {
            return ring(n, 1);
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, true, true);
        if (!eigen.decompose(products(distances))) {
            return ring(n, 1);
        }
        int[] largest = Costs.ranking(IntStream.range(0, n)
                .mapToDouble(i -> -eigen.getEigenvalue(i).real)
                .toArray());
        IntFunction<double[]> axis = rank -> {
            double spread = Math.sqrt(Math.max(0, eigen.getEigenvalue(largest[rank]).real));
            return Arrays.stream(eigen.getEigenVector(largest[rank]).data)
                    .map(value -> value * spread)
                    .toArray();
        };
        double[] x = axis.apply(0);
        double[] y = axis.apply(1);
        return IntStream.range(0, n).mapToObj(i -> new Point(x[i], y[i])).toList();
    }

    static List<Point> ring(int count, double radius) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Point(
                        radius * Math.cos(2 * Math.PI * i / count), radius * Math.sin(2 * Math.PI * i / count)))
                .toList();
    }

    /** The dot products of the places about their centre, which follow from the squared distances. */
    private static DMatrixRMaj products(double[][] distances) {
        int n = distances.length;
        double[][] squares = new double[n][n];
        double[] means = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                squares[i][j] = i == j ? 0 : Math.pow((distances[i][j] + distances[j][i]) / 2, 2);
                means[i] += squares[i][j] / n;
            }
        }
        double mean = Arrays.stream(means).sum() / n;
        DMatrixRMaj products = new DMatrixRMaj(n, n);
        Arrays.setAll(products.data, k -> (means[k / n] + means[k % n] - squares[k / n][k % n] - mean) / 2);
        return products;
    }
}
