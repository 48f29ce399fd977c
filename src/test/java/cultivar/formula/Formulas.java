package cultivar.formula;

import cultivar.genome.Dice;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;

/** Random formulas, and their values in double precision. */
public final class Formulas {
    private Formulas() {}

    public static Expr random(Dice dice, List<Primitive> primitives, int depth) {
        if (depth == 0 || dice.chance(0.15)) {
            return dice.pick(List.of(Expr.Variable.X, Expr.Variable.Y, Expr.number(dice.between(-3, 3))));
        }
        Primitive primitive = dice.pick(primitives);
        return Expr.call(
                primitive,
                Stream.generate(() -> random(dice, primitives, depth - 1))
                        .limit(primitive.arity())
                        .toArray(Expr[]::new));
    }

    public static double value(Expr expr, double x, double y) {
        return value(expr, x, y, new IdentityHashMap<>());
    }

    private static double value(Expr expr, double x, double y, IdentityHashMap<Expr, Double> known) {
        if (!(expr instanceof Expr.Call call)) {
            return expr instanceof Expr.Constant constant ? constant.value() : expr == Expr.Variable.X ? x : y;
        }
        if (!known.containsKey(expr)) {
            List<Expr> arguments = call.arguments();
            known.put(
                    expr,
                    call.callee() instanceof Primitive primitive
                            ? primitive.apply(
                                    value(arguments.get(0), x, y, known),
                                    value(arguments.get(arguments.size() - 1), x, y, known))
                            : value(((Motif) call.callee()).expand(arguments), x, y, known));
        }
        return known.get(expr);
    }
}
