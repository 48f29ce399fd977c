package cultivar.ui.kit;

import cultivar.input.Decimals;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A range of numbers, widened to round ends, with round ticks. */
record Axis(double least, double most, double step) {
    /** About so many ticks over the values. If they are all whole, so are the ticks. */
    static Axis over(double[] values, int ticks) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double least = values.length == 0 ? 0 : range.getMin();
        double span = values.length == 0 || range.getMax() - least < 1e-9 ? 1 : range.getMax() - least;
        double rough = Math.max(
                span / Math.max(1, ticks),
                Arrays.stream(values).allMatch(value -> value == Math.rint(value)) && span > 1 ? 1 : 0);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(multiple -> multiple * power)
                .filter(round -> round >= rough)
                .findFirst()
                .orElse(10 * power);
        return new Axis(Math.floor(least / step + 1e-9) * step, Math.ceil((least + span) / step - 1e-9) * step, step);
    }

    double[] ticks() {
        return IntStream.rangeClosed(0, (int) Math.round((most - least) / step))
                .mapToDouble(i -> Decimals.significant((Math.round(least / step) + i) * step, 6))
                .toArray();
    }

    /** From 0 at one end to 1 at the other. */
    double share(double value) {
        return (value - least) / (most - least);
    }
}
