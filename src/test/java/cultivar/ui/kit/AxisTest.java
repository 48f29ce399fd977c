package cultivar.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AxisTest {
    @Test
    void ticksAreRoundAndHoldTheValues() {
        Axis axis = Axis.over(new double[] {0.12, Double.NaN, 0.47}, 4);

        assertThat(axis.ticks()).containsExactly(0.1, 0.2, 0.3, 0.4, 0.5);
        assertThat(axis.share(0.3)).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aLogarithmicAxisStandsZeroAtItsFoot() {
        Axis axis = Axis.logarithmicOver(new double[] {0, 3e-9, 40, Double.POSITIVE_INFINITY}, 4);

        assertThat(Arrays.stream(axis.ticks()).mapToObj(axis::label)).containsExactly("1e-9", "1e-6", "1e-3", "1");
        assertThat(axis.share(0)).isZero();
        assertThat(axis.share(100)).isEqualTo(1);
    }

    @Test
    void largeNumbersAreWrittenShort() {
        Axis axis = Axis.over(new double[] {0, 1}, 1);

        assertThat(DoubleStream.of(40_000, 2.5e7, -1e100).mapToObj(axis::label))
                .containsExactly("40,000", "2.5e7", "-1e100");
    }

    @Property(tries = 300, seed = "1")
    void anyValuesGetAFewTicks(@ForAll double[] values) {
        assertThat(Axis.over(values, 5).ticks()).hasSizeBetween(1, 8);
        assertThat(Axis.logarithmicOver(values, 5).ticks()).hasSizeBetween(1, 8);
    }
}
