package cultivar.formula;

import cultivar.input.BadInputException;
import cultivar.input.Names;
import java.util.List;

/** An immutable formula. Its {@code toString} is text that {@link #parse} and exp4j read with the same meaning. */
public sealed interface Expr {
    /**
     * Reads a formula as people type it.
     *
     * @throws FormulaException with the position and the cause
     */
    static Expr parse(String text) {
        return Parser.parse(text);
    }

    static Expr number(double value) {
        return new Constant(value);
    }

    /** Applies a primitive. A negated number becomes a negative number, so that each text has one tree. */
    static Expr call(Primitive primitive, Expr... arguments) {
        if (primitive == Primitive.NEGATE && arguments[0] instanceof Constant constant) {
            return number(-constant.value());
        }
        return new Call(primitive, List.of(arguments));
    }

    /** This formula with other formulas in place of {@code x} and {@code y}. */
    default Expr at(Expr x, Expr y) {
        if (this instanceof Call call) {
            Expr[] arguments = new Expr[call.arguments().size()];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = call.arguments().get(i).at(x, y);
            }
            return call(call.primitive(), arguments);
        }
        return this instanceof Variable variable ? (variable == Variable.X ? x : y) : this;
    }

    /** How many numbers, variables and operations it has. */
    default int size() {
        int size = 1;
        if (this instanceof Call call) {
            for (Expr argument : call.arguments()) {
                size += argument.size();
            }
        }
        return size;
    }

    /** A finite number. */
    record Constant(double value) implements Expr {
        public Constant {
            if (!Double.isFinite(value)) {
                throw new BadInputException("a formula's numbers must be finite");
            }
            value += 0.0; // Turns -0 into 0, which is how it prints.
        }

        @Override
        public String toString() {
            return Printer.print(this);
        }
    }

    /** A coordinate of the picture. */
    enum Variable implements Expr {
        X,
        Y;

        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    /** A primitive applied to as many arguments as it takes. */
    record Call(Primitive primitive, List<Expr> arguments) implements Expr {
        public Call {
            arguments = List.copyOf(arguments);
            if (arguments.size() != primitive.arity()) {
                throw new IllegalArgumentException(primitive.symbol() + " takes " + primitive.arity() + " arguments");
            }
        }

        @Override
        public String toString() {
            return Printer.print(this);
        }
    }
}
