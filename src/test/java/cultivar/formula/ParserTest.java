package cultivar.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cultivar.genome.Dice;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.objecthunter.exp4j.ExpressionBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SIN(X)          | sin(x)
            x**2            | x^2
            x²              | x^2
            x⁻¹y            | x^(-1)*y
            x×y             | x*y
            x·y             | x*y
            x÷y             | x/y
            −x              | -x
            √(x)            | sqrt(x)
            ln(x)           | log(x)
            min(x,y)        | min(x,y)
            MAX(x, y)       | max(x,y)
            atan2(y,x)      | atan2(y,x)
            x\u00a0+\u00a0y | x+y
            z = x+y         | x+y
            f(x,y) = x+y    | x+y
            2x              | 2*x
            xy              | x*y
            2sin(x)         | 2*sin(x)
            (x)(y)          | x*y
            [x+y]*2         | (x+y)*2
            -x^2            | -x^2
            2^3^2           | 2^(3^2)
            1e-5            | 0.00001
            π               | 3.141592653589793
            julia(x,y,-1,0) | julia(x,y,-1,0)
            """)
    void readsFormulasAsPeopleTypeThem(String typed, String standard) {
        assertThat(Expr.parse(typed)).hasToString(standard);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sin x+y  | 1 | needs brackets
            x2       | 2 | write x^2 for a power, or x*2
            x 100    | 3 | x*100
            0,5*x    | 2 | decimals take a point
            sin(0,5) | 6 | decimals take a point
            [x+y)    | 5 | does not match the '[' at position 1
            (x))     | 4 | closes no bracket
            ((x)     | 1 | never closed
            ()       | 1 | empty
            2e-x     | 2 | exponent has no digits
            1.2.3    | 1 | not a number
            sine(x)  | 1 | did you mean sin?
            x+z      | 3 | the variables are x and y
            x+       | 2 | a value is missing
            x*/y     | 3 | a value is missing
            min(x)   | 6 | takes 2 arguments
            1e999    | 1 | too large
            x$       | 2 | has no meaning
            " "      | 1 | empty
            """)
    void refusesMistakesAtTheirPosition(String typed, int position, String advice) {
        assertThatThrownBy(() -> Expr.parse(typed))
                .isInstanceOf(FormulaException.class)
                .hasMessageStartingWith("position " + position + ":")
                .hasMessageContaining(advice);
    }

    @Test
    void holdsItsLimits() {
        assertThat(Expr.parse("(".repeat(200) + "x" + ")".repeat(200))).isEqualTo(Expr.Variable.X);
        assertThatThrownBy(() -> Expr.parse("(".repeat(201) + "x" + ")".repeat(201)))
                .hasMessageContaining("200 levels");
        assertThatThrownBy(() -> Expr.parse("x" + " ".repeat(20_000))).hasMessageContaining("20000 characters");
        assertThatThrownBy(() -> Expr.parse("x" + "+x".repeat(9_000))).hasMessageContaining("chained");
        assertThatThrownBy(() -> Expr.parse("-".repeat(9_000) + "x")).hasMessageContaining("chained");
    }

    @Property(seed = "1", tries = 500)
    void aPrintedTreeReadsBackTheSame(@ForAll long seed) {
        Expr expr = Formulas.random(new Dice(seed), List.of(Primitive.values()), 5);
        assertThat(Expr.parse(expr.toString())).isEqualTo(expr);
    }

    @Property(seed = "2", tries = 500)
    void exp4jReadsAPrintedTreeWithTheSameMeaning(@ForAll long seed) {
        List<Primitive> total = List.of(
                Primitive.ADD,
                Primitive.SUBTRACT,
                Primitive.MULTIPLY,
                Primitive.NEGATE,
                Primitive.ABS,
                Primitive.FLOOR,
                Primitive.SIGNUM);
        Expr expr = Formulas.random(new Dice(seed), total, 5);
        double expected = new ExpressionBuilder(expr.toString())
                .variables("x", "y")
                .build()
                .setVariable("x", 0.7)
                .setVariable("y", -1.3)
                .evaluate();
        assertThat(Formulas.value(expr, 0.7, -1.3)).isCloseTo(expected, within(1e-9));
    }

    @Property(seed = "3", tries = 5000)
    void anyTextGivesATreeOrAPosition(@ForAll("scraps") String text) {
        try {
            Expr expr = Expr.parse(text);
            assertThat(Expr.parse(expr.toString())).isEqualTo(expr);
        } catch (FormulaException e) {
            assertThat(e.index()).isBetween(0, text.length());
        }
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "x", "y", "e", "pi", "1", "2.5", ".", "E", "+", "-", "*", "/", "^", "%", "(", ")", "]", ",",
                        " ", "sin(", "min(", "log", "fbm(", "²", "⁻", "√", "=", "İ", "😀")
                .list()
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
    }
}
