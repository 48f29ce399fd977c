package cultivar.optimize.es;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/** The distribution N(mean, σ² C) of a CMA, and the equations by which it learns. */
final class Adaptation {
    /** The size of C may drift this far before it is moved into σ, which keeps both far from overflow. */
    private static final double DRIFT = 1e6;

    private static final double SMALLEST_STEP = 1e-130;

    final DMatrixRMaj mean;
    final DMatrixRMaj stepPath;
    final DMatrixRMaj covariancePath;
    final Covariance covariance;

    private final Rates rates;
    private final int n;
    private final double muEff;
    private final double largestStep;

    /** A row for each candidate: the standard normal draws z, and the steps y = C^½ z. */
    private final DMatrixRMaj z;

    private final DMatrixRMaj y;
    private final DMatrixRMaj weightedY;
    private double sigma;
    private long generation;

    Adaptation(Rates rates, double[] mean, double sigma, double largestStep) {
        this.rates = rates;
        this.mean = new DMatrixRMaj(mean);
        this.sigma = sigma;
        this.largestStep = largestStep;
        n = mean.length;
        muEff = rates.effectiveParents();
        stepPath = new DMatrixRMaj(n, 1);
        covariancePath = new DMatrixRMaj(n, 1);
        covariance = new Covariance(n);
        z = new DMatrixRMaj(rates.weights().size(), n);
        y = z.createLike();
        weightedY = z.createLike();
    }

    double sigma() {
        return sigma;
    }

    /** The standard deviation along the coordinate where it is largest. */
    double spread() {
        return sigma * Math.sqrt(covariance.largestVariance());
    }

    List<double[]> sample(RandomGenerator random) {
        Arrays.setAll(z.data, i -> random.nextGaussian());
        CommonOps_DDRM.mult(z, covariance.root(), y);
        List<double[]> positions = new ArrayList<>(y.numRows);
        for (int k = 0; k < y.numRows; k++) {
            double[] position = new double[n];
            for (int i = 0; i < n; i++) {
                position[i] = mean.data[i] + sigma * y.data[k * n + i];
            }
            positions.add(position);
        }
        return positions;
    }

    /** Learns from the last sample, given its indices with the best first. */
    void update(int[] ranking) {
        generation++;
        DMatrixRMaj parents = new DMatrixRMaj(ranking.length, 1);
        for (int rank = 0; rank < ranking.length; rank++) {
            parents.set(ranking[rank], Math.max(0, rates.weights().get(rank)));
        }
        DMatrixRMaj step = CommonOps_DDRM.multTransA(y, parents, null);
        CommonOps_DDRM.addEquals(mean, sigma, step);

        // Cumulation. As the root is symmetric, C^-½ y is z, and no inverse is needed.
        cumulate(stepPath, rates.stepPath(), CommonOps_DDRM.multTransA(z, parents, null));
        double length = NormOps_DDRM.fastNormF(stepPath);
        boolean stalled = rates.stalls() && isFarTooLong(length);
        cumulate(covariancePath, rates.covariancePath(), stalled ? step.createLike() : step);

        adaptCovariance(ranking, stalled);
        if (generation % rates.decompositionGap(n) == 0) {
            rebalance();
            covariance.decompose();
        }

        // Cumulative step-size adaptation.
        sigma *= Math.exp(Math.min(1, rates.stepChange() * (length / Rates.expectedNorm(n) - 1)));
        sigma = Math.max(SMALLEST_STEP, Math.min(sigma, largestStep / Math.sqrt(covariance.largestVariance())));
    }

    private void cumulate(DMatrixRMaj path, double rate, DMatrixRMaj step) {
        CommonOps_DDRM.add(1 - rate, path, Math.sqrt(rate * (2 - rate) * muEff), step, path);
    }

    /** h_σ. The path starts at zero, so its first lengths are scaled up to what they will settle at. */
    private boolean isFarTooLong(double length) {
        double settled = 1 - Math.pow(1 - rates.stepPath(), 2.0 * generation);
        return length * length / settled / n > 2 + 4.0 / (n + 1);
    }

    private void adaptCovariance(int[] ranking, boolean stalled) {
        double lostByStall = stalled ? rates.covariancePath() * (2 - rates.covariancePath()) : 0;
        double kept = 1 - rates.rankOne() * (1 - lostByStall);
        for (int rank = 0; rank < ranking.length; rank++) {
            int row = ranking[rank] * n;
            double weight = rates.rankMu() * rates.weights().get(rank);
            kept -= weight;
            if (weight < 0) {
                // The active update counts only a bad step's direction, or a long one could make a variance negative.
                double squared = Double.MIN_NORMAL * n;
                for (int i = row; i < row + n; i++) {
                    squared += z.data[i] * z.data[i];
                }
                weight *= n / squared;
            }
            for (int i = row; i < row + n; i++) {
                weightedY.data[i] = weight * y.data[i];
            }
        }
        DMatrixRMaj c = covariance.matrix();
        CommonOps_DDRM.scale(kept, c);
        VectorVectorMult_DDRM.rank1Update(rates.rankOne(), c, covariancePath, covariancePath);
        CommonOps_DDRM.multAddTransA(weightedY, y, c);
    }

    private void rebalance() {
        double size = covariance.largestVariance();
        if (size > DRIFT || size < 1 / DRIFT) {
            CommonOps_DDRM.divide(covariance.matrix(), size);
            CommonOps_DDRM.divide(covariancePath, Math.sqrt(size));
            sigma *= Math.sqrt(size);
        }
    }
}
