package cultivar.formula;

import cultivar.input.Decimals;

/** Writes a formula with only the brackets that its tree needs. */
final class Printer {
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int SIGN = 3;
    private static final int POWER = 4;
    private static final int ATOM = 5;

    private final StringBuilder text = new StringBuilder();

    private Printer() {}

    static String print(Expr expr) {
        Printer printer = new Printer();
        printer.write(expr, false);
        return printer.text.toString();
    }

    private void write(Expr expr, boolean bracketed) {
        text.append(bracketed ? "(" : "");
        if (expr instanceof Expr.Call call) {
            writeCall(call);
        } else {
            text.append(expr instanceof Expr.Constant constant ? Decimals.print(constant.value()) : expr.toString());
        }
        text.append(bracketed ? ")" : "");
    }

    private void writeCall(Expr.Call call) {
        Callee callee = call.callee();
        if (callee.isFunction()) {
            text.append(callee.symbol());
            for (int i = 0; i < callee.arity(); i++) {
                text.append(i == 0 ? '(' : ',');
                write(call.arguments().get(i), false);
            }
            text.append(')');
            return;
        }
        Expr first = call.arguments().get(0);
        Expr last = call.arguments().get(callee.arity() - 1);
        int binding = binding(call);
        if (callee.arity() == 2) {
            write(first, binding(first) < binding || (binding == POWER && binding(first) == POWER));
        }
        text.append(callee.symbol());
        write(last, binding(last) <= binding || binding(last) == SIGN);
    }

    private static int binding(Expr expr) {
        if (expr instanceof Expr.Call call && call.callee() instanceof Primitive primitive) {
            return switch (primitive) {
                case ADD, SUBTRACT -> SUM;
                case MULTIPLY, DIVIDE, REMAINDER -> PRODUCT;
                case NEGATE -> SIGN;
                case POWER -> POWER;
                default -> ATOM;
            };
        }
        return expr instanceof Expr.Constant constant && constant.value() < 0 ? SIGN : ATOM;
    }
}
