package cultivar.optimize.es;

import cultivar.input.Require;
import java.util.Arrays;

/** Step sizes that mutate and are inherited, so that selection tunes them along with the positions. */
final class SelfAdaptation extends StepControl {
    private final boolean perCoordinate;
    private final double floor;

    /** β, in radians; 0 for no angles. */
    private final double angleStep;

    SelfAdaptation(boolean perCoordinate, double floor, double angleStep) {
        Require.between("the floor", floor, 1e-30, 1);
        this.perCoordinate = perCoordinate;
        this.floor = floor;
        this.angleStep = angleStep;
    }

    @Override
    int angles(int dimension) {
        return angleStep == 0 ? 0 : dimension * (dimension - 1) / 2;
    }

    @Override
    Controller start(Chart chart) {
        int n = chart.dimension();
        double tauShared = 1 / Math.sqrt(perCoordinate ? 2 * n : n);
        double tauCoordinate = 1 / Math.sqrt(2 * Math.sqrt(n));
        double least = floor * chart.firstStep();
        return (child, random) -> {
            double shared = tauShared * random.nextGaussian();
            for (int i = 0; i < n; i++) {
                double own = perCoordinate ? tauCoordinate * random.nextGaussian() : 0;
                child.sigmas[i] =
                        Math.max(least, Math.min(chart.largestStep(), child.sigmas[i] * Math.exp(shared + own)));
            }
            Arrays.setAll(
                    child.angles,
                    k -> Math.IEEEremainder(child.angles[k] + angleStep * random.nextGaussian(), 2 * Math.PI));
        };
    }
}
