package cultivar.formula;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * Every operation that a formula can use, with its meaning in a picture.
 *
 * <p>The meanings are exp4j's, made total: roots and logarithms take the absolute value, division by zero gives 0, and
 * inverse sines clamp their argument. They use {@link StrictMath}, because constants folded with them decide pixels.
 */
public enum Primitive implements Callee {
    ADD("+", (a, b) -> a + b),
    SUBTRACT("-", (a, b) -> a - b),
    MULTIPLY("*", (a, b) -> a * b),
    DIVIDE("/", Primitive::divide),
    REMAINDER("%", (a, b) -> b == 0 ? 0 : a % b),
    POWER("^", Primitive::power),
    NEGATE("-", a -> -a),
    ABS("abs", Math::abs),
    SQRT("sqrt", a -> Math.sqrt(Math.abs(a))),
    CBRT("cbrt", StrictMath::cbrt),
    SIN("sin", StrictMath::sin),
    COS("cos", StrictMath::cos),
    TAN("tan", StrictMath::tan),
    COT("cot", a -> divide(1, StrictMath.tan(a))),
    ASIN("asin", a -> StrictMath.asin(Math.max(-1, Math.min(1, a)))),
    ACOS("acos", a -> StrictMath.acos(Math.max(-1, Math.min(1, a)))),
    ATAN("atan", StrictMath::atan),
    ATAN2("atan2", (a, b) -> StrictMath.atan2(a + 0.0, b + 0.0)),
    SINH("sinh", StrictMath::sinh),
    COSH("cosh", StrictMath::cosh),
    TANH("tanh", StrictMath::tanh),
    EXP("exp", StrictMath::exp),
    EXPM1("expm1", StrictMath::expm1),
    LOG("log", Primitive::log),
    LOG2("log2", a -> log(a) / log(2)),
    LOG10("log10", a -> log(a) / log(10)),
    LOG1P("log1p", a -> log(1 + a)),
    FLOOR("floor", Math::floor),
    CEIL("ceil", Math::ceil),
    SIGNUM("signum", Math::signum),
    MIN("min", (a, b) -> Math.min(a, b)),
    MAX("max", (a, b) -> Math.max(a, b));

    private final String symbol;
    private final int arity;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas above hold no state.
    private final DoubleBinaryOperator meaning;

    Primitive(String symbol, DoubleUnaryOperator meaning) {
        this.symbol = symbol;
        this.arity = 1;
        this.meaning = (a, unused) -> meaning.applyAsDouble(a);
    }

    Primitive(String symbol, DoubleBinaryOperator meaning) {
        this.symbol = symbol;
        this.arity = 2;
        this.meaning = meaning;
    }

    @Override
    public String symbol() {
        return symbol;
    }

    @Override
    public int arity() {
        return arity;
    }

    /** The value at {@code a} and {@code b}. A primitive of one argument ignores {@code b}. */
    public double apply(double a, double b) {
        return meaning.applyAsDouble(a, b);
    }

    private static double divide(double a, double b) {
        return b == 0 ? 0 : a / b;
    }

    private static double log(double a) {
        return StrictMath.log(Math.max(Math.abs(a), Float.MIN_NORMAL));
    }

    private static double power(double base, double exponent) {
        if (base == 0) {
            return exponent == 0 ? 1 : 0;
        }
        return StrictMath.pow(exponent == Math.rint(exponent) ? base : Math.abs(base), exponent);
    }
}
