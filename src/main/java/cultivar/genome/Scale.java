package cultivar.genome;

import cultivar.input.BadInputException;
import cultivar.input.Decimals;
import cultivar.input.Require;
import java.util.stream.Stream;

/**
 * How many units span the picture's shorter side. On a {@code lattice}, the formula is sampled once in the middle of
 * each unit cell, which weaves moiré patterns.
 */
public record Scale(double span, boolean lattice) {
    public static final double LEAST = 1e-6;
    public static final double MOST = 1e6;

    public static final Scale LOW = of(1);
    public static final Scale MEDIUM = of(6);
    public static final Scale HIGH = new Scale(128, true);

    public Scale {
        Require.between("the scale", span, LEAST, MOST);
        if (lattice && span != 128) {
            throw new BadInputException("a lattice has 128 cells");
        }
    }

    public static Scale of(double span) {
        return new Scale(span, false);
    }

    /** Reads {@code low}, {@code medium}, {@code high} or a number. */
    public static Scale parse(String text) {
        return Stream.of(LOW, MEDIUM, HIGH)
                .filter(scale -> scale.toString().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseGet(() -> of(Decimals.parse(text)
                        .orElseThrow(() -> new BadInputException(
                                "'" + text + "' is not a scale; use low, medium, high or a number such as 2.5"))));
    }

    @Override
    public String toString() {
        if (lattice) {
            return "high";
        }
        return span == LOW.span ? "low" : span == MEDIUM.span ? "medium" : Decimals.print(span);
    }
}
