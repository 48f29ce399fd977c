package cultivar.optimize.es;

import cultivar.input.Require;
import java.util.random.RandomGenerator;

/** How an {@link EvolutionStrategy} sets its step sizes. A floor is a share of the first step size. */
public abstract class StepControl {
    /** The floor of the default strategy. */
    static final double FLOOR = 1e-12;

    StepControl() {}

    /** The first step size, for ever. */
    public static StepControl fixed() {
        return new StepControl() {
            @Override
            Controller start(Chart chart) {
                return (child, random) -> {};
            }
        };
    }

    /**
     * The 1/5 rule. After each window of so many children, σ is divided by the factor if more than a fifth of them were
     * as good as their parent, and multiplied by it if fewer were. The usual factor is 0.82.
     */
    public static StepControl oneFifth(int window, double factor) {
        Require.between("the window", window, 1, Integer.MAX_VALUE);
        Require.between("the factor", factor, 0.01, 0.999);
        return new StepControl() {
            @Override
            Controller start(Chart chart) {
                return new OneFifthRule(chart, window, factor);
            }

            @Override
            boolean needsOneParent() {
                return true;
            }
        };
    }

    /** Each member carries one step size, which mutates before its position does. */
    public static StepControl oneSigma(double floor) {
        return new SelfAdaptation(false, floor, 0);
    }

    /** Each member carries a step size for each coordinate. */
    public static StepControl nSigmas(double floor) {
        return new SelfAdaptation(true, floor, 0);
    }

    /** Each member also carries a rotation angle for each pair of coordinates. They usually mutate by 5 degrees. */
    public static StepControl correlated(double floor, double degrees) {
        Require.between("the angles' step", degrees, 0.001, 180);
        return new SelfAdaptation(true, floor, Math.toRadians(degrees));
    }

    abstract Controller start(Chart chart);

    /** Whether a child is judged against its parent, which means nothing if it has several. */
    boolean needsOneParent() {
        return false;
    }

    /** How many rotation angles a member carries. */
    int angles(int dimension) {
        return 0;
    }

    /** A step control in the course of one run. */
    @FunctionalInterface
    interface Controller {
        /** Sets the step sizes with which a new child will move. */
        void prepare(Individual child, RandomGenerator random);

        /** A parent with the step sizes that are in force for it now. */
        default Individual current(Individual parent) {
            return parent;
        }

        default void observe(boolean success) {}

        default boolean hasConverged() {
            return false;
        }
    }
}
