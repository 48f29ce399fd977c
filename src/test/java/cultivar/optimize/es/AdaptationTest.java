package cultivar.optimize.es;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cultivar.optimize.Example;
import cultivar.optimize.Normal;
import cultivar.optimize.Script;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The worked examples of covariance adaptation. */
class AdaptationTest {
    @Test
    void expectedNorm() {
        Example e = Example.of("expected-norm");
        double[] norms = Arrays.stream(e.numbers("n"))
                .map(n -> Rates.expectedNorm((int) n))
                .toArray();
        e.expect("approximation", norms);
        assertThat(norms).containsExactly(e.expected("exact"), within(1e-3));
    }

    @Test
    void pathConstants() {
        Example e = Example.of("path-constants");
        Rates rates = Rates.rankOne(e.whole("n"), 1, 2);
        e.expect("cPath", rates.covariancePath());
        e.expect("cCov", rates.rankOne());
        Adaptation adaptation = new Adaptation(rates, new double[e.whole("n")], 1, 1e9);
        learn(adaptation, DoubleStream.generate(() -> 1).limit(20).toArray(), 2);
        e.expect("cInnovation", adaptation.covariancePath.get(0));
    }

    @Test
    void recombinationWeights() {
        Example e = Example.of("recombination-weights");
        int lambda = Rates.defaultPopulation(e.whole("n"));
        Rates rates = Rates.full(e.whole("n"), lambda, true);
        e.expect("lambda", lambda);
        e.expect("weights", rates.weights().stream().filter(w -> w > 0));
        e.expect("muEff", rates.effectiveParents());
    }

    @ParameterizedTest
    @ValueSource(strings = {"path-rank-one-1", "path-rank-one-2", "path-rank-one-3", "path-rank-one-4"})
    void rankOneUpdate(Example e) {
        Adaptation adaptation = shaped(
                new Rates(List.of(1.0), 1, 0, e.number("cPath"), e.number("cCov"), 0, false),
                new double[2],
                1,
                e.numbers("C"));
        adaptation.covariancePath.setData(e.numbers("path"));
        learn(adaptation, e.numbers("z"), 1);
        e.expect("step", adaptation.mean.data);
        e.expect("path", adaptation.covariancePath.data);
        e.expect("C", adaptation.covariance.matrix().data);
        adaptation.covariance.decompose();
        double half = CommonOps_DDRM.trace(adaptation.covariance.root()) / 2;
        double gap = Math.sqrt(half * half - CommonOps_DDRM.det(adaptation.covariance.root()));
        e.expect("axisLengths", List.of(half - gap, half + gap));
    }

    @Test
    void globalStepSize() {
        Example e = Example.of("global-step-size-from-path");
        Rates rates =
                new Rates(List.of(1.0), e.number("cPath"), e.number("gamma") * Rates.expectedNorm(2), 1, 0, 0, false);
        Adaptation adaptation = shaped(rates, new double[2], e.number("rho"), e.numbers("B"));
        adaptation.stepPath.setData(e.numbers("path"));
        learn(adaptation, e.numbers("z"), 1);
        e.expect("path", adaptation.stepPath.data);
        e.expect("rho", adaptation.sigma());
    }

    @ParameterizedTest
    @ValueSource(strings = {"csa-identity", "csa-correlated"})
    void cumulativeStepSize(Example e) {
        Rates rates = new Rates(weights(e), e.number("c"), e.number("c") / e.number("d"), 1, 0, 0, false);
        Adaptation adaptation = shaped(rates, e.numbers("mean"), e.number("sigma"), e.numbers("C"));
        adaptation.stepPath.setData(e.numbers("path"));
        DMatrixRMaj inverse = adaptation.covariance.root().copy();
        CommonOps_DDRM.invert(inverse);
        learn(
                adaptation,
                CommonOps_DDRM.mult(DMatrixRMaj.wrap(3, 2, e.numbers("selectedSteps")), inverse, null).data,
                3);
        e.expect("muEff", rates.effectiveParents());
        e.expect("mean", adaptation.mean.data);
        e.expect("path", adaptation.stepPath.data);
        e.expect("sigma", adaptation.sigma());
    }

    @Test
    void rankOneWithoutCumulation() {
        Example e = Example.of("rank-one-without-cumulation");
        Adaptation adaptation =
                shaped(new Rates(weights(e), 1, 0, 1, e.number("cCov"), 0, false), new double[2], 1, e.numbers("C"));
        learn(adaptation, e.numbers("selectedSteps"), 3);
        e.expect("C", adaptation.covariance.matrix().data);
    }

    @Test
    void normalDistribution() {
        Example e = Example.of("multivariate-normal");
        Normal normal = new Normal(e.numbers("mean"), e.rows("C").toArray(double[][]::new));
        e.expect("sample", normal.at(e.numbers("z")));
        e.expect("density", normal.density(e.numbers("point")));
    }

    @Test
    void covarianceEstimates() {
        Example e = Example.of("covariance-estimates");
        Normal fitted = Normal.fittedTo(e.rows("points"));
        e.expect("mean", fitted.mean());
        e.expect("maximumLikelihood", fitted.covariance());
    }

    private static List<Double> weights(Example e) {
        return Arrays.stream(e.numbers("weights")).boxed().toList();
    }

    private static Adaptation shaped(Rates rates, double[] mean, double sigma, double[] covariance) {
        Adaptation adaptation = new Adaptation(rates, mean, sigma, 1e9);
        adaptation.covariance.matrix().setData(covariance);
        adaptation.covariance.decompose();
        return adaptation;
    }

    /** A generation whose candidates come from these draws, best first. */
    private static void learn(Adaptation adaptation, double[] z, int candidates) {
        adaptation.sample(Script.of(z));
        adaptation.update(IntStream.range(0, candidates).toArray());
    }
}
