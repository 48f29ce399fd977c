package cultivar.optimize.problem;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** The formula of each {@link TestFunction}. */
final class Formulas {
    private static final double SCHWEFEL_PEAK = 418.9828872724338;

    /** The two coordinates and the constant of each peak. */
    private static final double[][] PEAKS = {{4, 4, 0.1}, {1, 1, 0.2}, {8, 8, 0.2}, {6, 6, 0.4}, {7, 3, 0.6}};

    private Formulas() {}

    static double sphere(double[] x) {
        return sum(x.length, i -> square(x[i]));
    }

    static ToDoubleFunction<double[]> ellipsoid(int n) {
        double[] weights = new double[n];
        Arrays.setAll(weights, i -> Math.pow(1e6, i / Math.max(1.0, n - 1)));
        return x -> sum(n, i -> weights[i] * square(x[i]));
    }

    static double rosenbrock(double[] x) {
        return sum(x.length - 1, i -> 100 * square(x[i + 1] - square(x[i])) + square(1 - x[i]));
    }

    static double ackley(double[] x) {
        double ripple = sum(x.length, i -> Math.cos(2 * Math.PI * x[i])) / x.length;
        return -20 * Math.expm1(-0.2 * Math.sqrt(sphere(x) / x.length)) - Math.E * Math.expm1(ripple - 1);
    }

    static double griewank(double[] x) {
        double product = 1;
        for (int i = 0; i < x.length; i++) {
            product *= Math.cos(x[i] / Math.sqrt(i + 1));
        }
        return sphere(x) / 4000 + (1 - product);
    }

    static double powell(double[] x) {
        return sum(x.length / 4, group -> {
            int i = 4 * group;
            return square(x[i] + 10 * x[i + 1])
                    + 5 * square(x[i + 2] - x[i + 3])
                    + square(square(x[i + 1] - 2 * x[i + 2]))
                    + 10 * square(square(x[i] - x[i + 3]));
        });
    }

    static double rastrigin(double[] x) {
        return sum(x.length, i -> square(x[i]) + 10 * (1 - Math.cos(2 * Math.PI * x[i])));
    }

    /** Beyond ±500 the usual formula has deeper pits, which a shift would bring into the box; a bowl replaces them. */
    static double schwefel(double[] x) {
        return sum(x.length, i -> {
            double inside = Math.max(-500, Math.min(500, x[i]));
            return SCHWEFEL_PEAK - inside * Math.sin(Math.sqrt(Math.abs(inside))) + square(x[i] - inside) / 100;
        });
    }

    static double foxholes(double[] x) {
        double holes = sum(25, j -> {
            int column = j % 5 - 2;
            int row = j / 5 - 2;
            return 1 / (j + 1 + sixth(x[0] - 16 * column) + sixth(x[1] - 16 * row));
        });
        return 1 / (0.002 + holes);
    }

    static double step(double[] x) {
        return sum(x.length, i -> square(Math.floor(x[i] + 0.5)));
    }

    static double schafferF7(double[] x) {
        double r = sphere(x);
        return Math.pow(r, 0.25) * (square(Math.sin(50 * Math.pow(r, 0.1))) + 1);
    }

    static double easom(double[] x) {
        return -Math.cos(x[0]) * Math.cos(x[1]) * Math.exp(-square(x[0] - Math.PI) - square(x[1] - Math.PI));
    }

    static double shekel(double[] x) {
        return -sum(PEAKS.length, j -> 1 / (square(x[0] - PEAKS[j][0]) + square(x[1] - PEAKS[j][1]) + PEAKS[j][2]));
    }

    private static double sum(int terms, IntToDoubleFunction term) {
        double sum = 0;
        for (int i = 0; i < terms; i++) {
            sum += term.applyAsDouble(i);
        }
        return sum;
    }

    private static double square(double x) {
        return x * x;
    }

    private static double sixth(double x) {
        return square(x * x * x);
    }
}
