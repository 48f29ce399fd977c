package cultivar.colour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GimpGradientTest {
    private static final String BLACK_TO_WHITE = " 0 0 0 1 1 1 1 1 ";

    /** Levels worked out from GIMP's formulas, a fifth and three fifths of the way along. */
    @ParameterizedTest
    @CsvSource({
        "0, 0.5, 51, 153", "0, 0.2, 128, 191", "1, 0.25, 114, 198", "2, 0.5, 24, 167",
        "3, 0.5, 153, 234", "4, 0.5, 5, 51", "5, 0.5, 0, 255", "5, 0.7, 0, 0"
    })
    void followsEachBlendAndMidpoint(int blend, String midpoint, int early, int late) {
        for (String extra : List.of("", " 0 0")) {
            List<Integer> colours = gradient("0 " + midpoint + " 1" + BLACK_TO_WHITE + blend + " 0" + extra)
                    .colours();
            assertThat(colours).hasSize(256).startsWith(0).endsWith(0xffffff);
            assertThat(List.of(colours.get(51), colours.get(153))).containsExactly(early * 0x010101, late * 0x010101);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, -1"})
    void redToRedIsAWholeRainbow(int route, int direction) {
        List<Integer> colours = gradient("0 0.5 1 1 0 0 1 1 0 0 1 0 " + route).colours();
        for (int i = 0; i < colours.size(); i++) {
            assertThat(colours.get(i)).isEqualTo(java.awt.Color.HSBtoRGB(direction * i / 255f, 1, 1) & 0xffffff);
        }
    }

    @Test
    void hueGoesTheWayItIsTold() {
        assertThat(Samples.hex(gradient("0 0.5 1 0 1 0 1 0 0 1 1 0 1").thinned(2)))
                .isEqualTo("00ff00 0000ff");
        assertThat(gradient("0 0.2 1 0 1 0 1 0 0 1 1 0 1").colours().get(51)).isEqualTo(0x00ffff);
        assertThat(gradient("0 0.2 1 0 1 0 1 0 0 1 1 0 2").colours().get(51)).isEqualTo(0xff0000);
    }

    @Test
    void keepsHardEdgesAndPassesOverEmptySegments() {
        Palette flag = gradient(
                "0 0,1 0,25 1 0 0 1 1 0 0 1 0 0",
                "0.25 0.25 0.25" + BLACK_TO_WHITE + "1 0",
                "0.25 0.5 1 0 0 1 1 0 0 1 1 0 0");
        assertThat(Samples.hex(flag)).isEqualTo(("ff0000 ".repeat(64) + "0000ff ".repeat(192)).strip());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0 0.5 1 0 0 0 1 1 1 1 1 0       | 13 or 15 numbers
        0 0.5 1 0 0 0 1 1 1 1 1 6 0     | blend must be a whole number from 0 to 5
        0 0.5 1 0 0 0 1 1 1 1 1 0 3     | colouring must be a whole number from 0 to 2
        0 0.5 1 0 1e999 0 1 1 1 1 1 0 0 | is not a number
        0 1.5 1 0 0 0 1 1 1 1 1 0 0     | in that order
        0.1 0.5 1 0 0 0 1 1 1 1 1 0 0   | must start at 0, not 0.1
        0 0.5 0.9 0 0 0 1 1 1 1 1 0 0   | must end at 1, not 0.9
        """)
    void refusesABadSegment(String segment, String message) {
        assertThatThrownBy(() -> gradient(segment)).hasMessageContainingAll("line 3: ", message);
    }

    private static Palette gradient(String... segments) {
        return PaletteFiles.parse("GIMP Gradient\n" + segments.length + "\n" + String.join("\n", segments));
    }
}
