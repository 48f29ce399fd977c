package cultivar.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.objecthunter.exp4j.ExpressionBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ObjectiveTest {
    private static final double[] X = {2, 3, 0, -1, 0, 0, 0, 0, 0, 10};

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x1 + x10; 12
            X1X2; 6
            2x1²; 8
            x_1 × x₂ − x₁₀; -4
            x2**x1; 9
            -x1^2; -4
            +x1 - -x2; 5
            x1max(x2, x10); 20
            x1 x2(x4); -6
            f(x1, x2) = x1/x2*3; 2
            f(x1,...,xn) = x1; 2
            y = x1 + 1e-9; 2.000000001
            1/x3; Infinity
            ln(x3); -Infinity
            sqrt(x4); NaN
            x4^0.5; NaN
            x3^x4; Infinity
            x1 % x3; NaN
            asin(x1); NaN
            min(log10(x4), 1); NaN
            """)
    void evaluates(String text, double value) {
        assertThat(Double.valueOf(Objective.parse(text, 10).applyAsDouble(X))).isEqualTo(Double.valueOf(value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x1 + x12 | position 6: 'x12' is not a variable; the variables are x1 to x10
            x0 | position 1: 'x0' is not a variable
            x01 | position 1: 'x01' is not a variable
            x99999999999999999999999 | position 1: 'x9999999999999999999...' is not a variable
            2x + y | position 2: 'x' is not a variable
            x1*y1 | position 4: 'y1' is not a variable
            x1 + q | position 6: 'q' is not a known name; the variables are x1 to x10
            x1 2 | position 4: write x1^2 for a power
            sin x1 | position 1: sin needs brackets
            sine(x1) | did you mean sin?
            0,5*x1 | decimals take a point
            [x1+x2) | position 7: ')' does not match
            1 + noise(x1, x2) | position 5: noise is only for pictures
            """)
    void refuses(String text, String message) {
        assertThatThrownBy(() -> Objective.parse(text, 10))
                .isInstanceOf(FormulaException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.MATCH_NONE,
            names = "ADD|SUBTRACT|MULTIPLY|DIVIDE|REMAINDER|POWER|NEGATE|ATAN2|MIN|MAX")
    void everyFunctionMeansWhatItDoesInExp4j(Primitive function) {
        String text = function.symbol() + "(x1)";
        for (double x : new double[] {-3, -0.5, 1e-60, 0.5, 3}) {
            double expected = new ExpressionBuilder(text)
                    .variable("x1")
                    .build()
                    .setVariable("x1", x)
                    .evaluate();
            assertThat(Objective.parse(text, 1).applyAsDouble(new double[] {x}))
                    .isCloseTo(expected, within(Double.isNaN(expected) ? 0 : 4 * Math.ulp(expected)));
        }
    }

    @Test
    void aSumMayHaveAThousandTerms() {
        String sum =
                IntStream.rangeClosed(1, 1000).mapToObj(i -> "x" + i + "^2").collect(Collectors.joining("+"));
        assertThat(Objective.parse(sum, 1000)
                        .applyAsDouble(
                                DoubleStream.generate(() -> 2).limit(1000).toArray()))
                .isEqualTo(4000);
    }

    @Property(seed = "1", tries = 3000)
    void anyTextIsEvaluatedOrRefusedAtAPosition(@ForAll("texts") String text) {
        try {
            Objective.parse(text, 10).applyAsDouble(X);
        } catch (FormulaException e) {
            assertThat(e.index()).isBetween(0, text.length());
        }
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "x1", "x10", "x", "₂", "_", "1", ".", "e", "π", "+", "-", "^", "/", "(", ")", "max(", "exp(",
                        ",", "²", " ")
                .list()
                .ofMaxSize(7)
                .map(parts -> String.join("", parts));
    }
}
