package cultivar.genome;

import static cultivar.formula.Primitive.ADD;
import static cultivar.formula.Primitive.MULTIPLY;
import static cultivar.formula.Primitive.SUBTRACT;

import cultivar.formula.Expr;
import cultivar.input.Decimals;
import cultivar.input.Require;

/**
 * A gene's own view of the plane: turned anticlockwise by {@code rotation} degrees, with its coordinates multiplied by
 * {@code frequency} and then shifted by the offsets.
 */
public record Frame(double frequency, double rotation, double offsetX, double offsetY) {
    public static final Frame IDENTITY = new Frame(1, 0, 0, 0);

    public Frame {
        Require.between("frequency", frequency, 1e-9, 1e9);
        Require.between("rotation", rotation, -1e6, 1e6);
        Require.between("an offset", offsetX, -1e9, 1e9);
        Require.between("an offset", offsetY, -1e9, 1e9);
    }

    /** The formula as it looks through this frame, at the point {@code x, y}. */
    Expr apply(Expr formula, Expr x, Expr y) {
        double cos = coefficient(StrictMath.cos(Math.toRadians(rotation)));
        double sin = coefficient(StrictMath.sin(Math.toRadians(rotation)));
        return formula.at(linear(cos, x, sin, y, offsetX), linear(cos, y, -sin, x, offsetY));
    }

    /** Rounded, so that the written formula is short and is still exactly the one that is drawn. */
    private double coefficient(double turn) {
        return Math.abs(turn) < 1e-9 ? 0 : Decimals.significant(turn * frequency, 6);
    }

    private static Expr linear(double a, Expr first, double b, Expr second, double offset) {
        Expr sum = a == 0 ? times(b, second) : add(times(a, first), b, times(Math.abs(b), second));
        return add(sum, offset, Expr.number(Math.abs(offset)));
    }

    private static Expr add(Expr sum, double sign, Expr term) {
        return sign == 0 ? sum : Expr.call(sign > 0 ? ADD : SUBTRACT, sum, term);
    }

    static Expr times(double factor, Expr expr) {
        return factor == 1 ? expr : Expr.call(MULTIPLY, Expr.number(factor), expr);
    }
}
