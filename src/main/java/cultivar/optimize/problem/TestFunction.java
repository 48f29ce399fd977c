package cultivar.optimize.problem;

import cultivar.input.BadInputException;
import cultivar.input.Names;
import cultivar.input.Require;
import cultivar.optimize.Box;
import cultivar.optimize.Problem;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/** The classic test functions, all to be minimised, each with its usual bounds. */
public enum TestFunction {
    SPHERE(-5, 5, Sizes.ANY, 0),
    /** The weights of the squares rise from 1 to a million. */
    ELLIPSOID(-5, 5, Sizes.ANY, 0),
    ROSENBROCK(-5, 5, Sizes.SEVERAL, 1),
    ACKLEY(-32.768, 32.768, Sizes.ANY, 0),
    GRIEWANK(-600, 600, Sizes.ANY, 0),
    POWELL(-4, 5, Sizes.FOURS, 0),
    RASTRIGIN(-5.12, 5.12, Sizes.ANY, 0),
    SCHWEFEL(-500, 500, Sizes.ANY, 420.9687463599821),
    FOXHOLES(-65, 65, Sizes.TWO, -31.97833),
    STEP(-100, 100, Sizes.ANY, 0),
    SCHAFFER_F7(-100, 100, Sizes.TWO, 0),
    EASOM(-100, 100, Sizes.TWO, Math.PI),
    /** Shekel's five peaks, turned into pits. */
    SHEKEL(0, 10, Sizes.TWO, 4);

    private static final int MAX_ROTATED = 1000;

    private final double lower;
    private final double upper;
    private final Sizes sizes;

    /** Each coordinate of the minimum, or very nearly. */
    private final double centre;

    TestFunction(double lower, double upper, Sizes sizes, double centre) {
        this.lower = lower;
        this.upper = upper;
        this.sizes = sizes;
        this.centre = centre;
    }

    /** The dimension to use if none is chosen. */
    public int usualDimension() {
        return sizes.usual;
    }

    /** The usual bounds. */
    public Box box(int dimension) {
        return Box.cube(dimension, lower, upper);
    }

    /** The function within its usual bounds. */
    public Problem<double[]> problem(int dimension) {
        return on(box(dimension));
    }

    public Problem<double[]> on(Box box) {
        return Problem.minimise(box, formula(box.dimension()));
    }

    /**
     * The function with its minimum moved to a random place in the middle four fifths of the box, or turned at random
     * about its minimum, or both. The least value stays the same.
     */
    public Problem<double[]> on(Box box, boolean shifted, boolean rotated, RandomGenerator random) {
        double[] minimum = new double[box.dimension()];
        Arrays.setAll(minimum, i -> shifted ? box.at(i, 0.1 + 0.8 * random.nextDouble()) : centre);
        ToDoubleFunction<double[]> formula = formula(minimum.length);
        if (rotated) {
            Require.between("the dimension of a rotated function", minimum.length, 1, MAX_ROTATED);
        }
        UnaryOperator<double[]> turn = rotated ? new Rotation(minimum.length, random) : UnaryOperator.identity();
        return !shifted && !rotated
                ? on(box)
                : Problem.minimise(box, point -> {
                    double[] offset = new double[minimum.length];
                    Arrays.setAll(offset, i -> point[i] - minimum[i]);
                    double[] x = turn.apply(offset);
                    Arrays.setAll(x, i -> x[i] + centre);
                    return formula.applyAsDouble(x);
                });
    }

    /** The least value, if it lies in the box, as it always does after a shift. */
    public OptionalDouble optimum(Box box, boolean shifted) {
        double[] minimum = new double[box.dimension()];
        Arrays.fill(minimum, centre);
        if (!shifted && !box.contains(minimum)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                switch (this) {
                    case FOXHOLES -> 0.99800383779445;
                    case EASOM -> -1;
                    case SHEKEL -> -10.299415085743783;
                    default -> 0;
                });
    }

    private ToDoubleFunction<double[]> formula(int n) {
        if (!sizes.allows(n)) {
            throw new BadInputException(Names.of(this) + " needs " + sizes.wording + " dimensions, not " + n);
        }
        return switch (this) {
            case SPHERE -> Formulas::sphere;
            case ELLIPSOID -> Formulas.ellipsoid(n);
            case ROSENBROCK -> Formulas::rosenbrock;
            case ACKLEY -> Formulas::ackley;
            case GRIEWANK -> Formulas::griewank;
            case POWELL -> Formulas::powell;
            case RASTRIGIN -> Formulas::rastrigin;
            case SCHWEFEL -> Formulas::schwefel;
            case FOXHOLES -> Formulas::foxholes;
            case STEP -> Formulas::step;
            case SCHAFFER_F7 -> Formulas::schafferF7;
            case EASOM -> Formulas::easom;
            case SHEKEL -> Formulas::shekel;
        };
    }

    private enum Sizes {
        ANY(10, "1 or more"),
        SEVERAL(10, "2 or more"),
        FOURS(12, "a multiple of 4"),
        TWO(2, "2");

        final int usual;
        final String wording;

        Sizes(int usual, String wording) {
            this.usual = usual;
            this.wording = wording;
        }

        boolean allows(int n) {
            return switch (this) {
                case ANY -> true;
                case SEVERAL -> n >= 2;
                case FOURS -> n % 4 == 0;
                case TWO -> n == 2;
            };
        }
    }
}
