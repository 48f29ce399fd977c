package cultivar.genome;

import cultivar.formula.Primitive;
import cultivar.input.BadInputException;
import java.util.stream.Stream;

/** How two subtrees are joined. */
public enum Operator {
    ADD(Primitive.ADD),
    SUBTRACT(Primitive.SUBTRACT),
    MULTIPLY(Primitive.MULTIPLY),
    DIVIDE(Primitive.DIVIDE);

    private final Primitive primitive;

    Operator(Primitive primitive) {
        this.primitive = primitive;
    }

    public static Operator ofSymbol(String symbol) {
        return Stream.of(values())
                .filter(operator -> operator.symbol().equals(symbol))
                .findFirst()
                .orElseThrow(() -> new BadInputException("'" + symbol + "' is not one of + - * /"));
    }

    public String symbol() {
        return primitive.symbol();
    }

    /** Its sign as it is printed in books. */
    public String sign() {
        return symbol().replace('-', '−').replace('*', '×').replace('/', '÷');
    }

    Primitive primitive() {
        return primitive;
    }
}
