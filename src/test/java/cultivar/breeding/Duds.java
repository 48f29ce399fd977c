package cultivar.breeding;

import cultivar.Samples;
import cultivar.colour.Srgb;
import cultivar.genome.Genome;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Judges a finished picture by other means than screening does: antialiased, on luma, by plain correlations. */
public final class Duds {
    private static final int SIDE = 96;

    private Duds() {}

    /** Whether it is flat, a plain ramp, or noise. */
    public static boolean isDud(Genome genome) {
        double[] luma = IntStream.of(Samples.pixels(genome, SIDE))
                .mapToDouble(pixel -> 0.299 * Srgb.red(pixel) + 0.587 * Srgb.green(pixel) + 0.114 * Srgb.blue(pixel))
                .toArray();
        double[] sorted = Arrays.stream(luma).sorted().toArray();
        double alongX = Samples.correlation(
                luma, IntStream.range(0, luma.length).mapToDouble(i -> i % SIDE).toArray());
        double alongY = Samples.correlation(
                luma,
                IntStream.range(0, luma.length)
                        .mapToDouble(i -> Math.floorDiv(i, SIDE))
                        .toArray());
        boolean flat = sorted[sorted.length * 95 / 100] - sorted[sorted.length * 5 / 100] < 40;
        boolean ramp = alongX * alongX + alongY * alongY > 0.8;
        return flat || ramp || Math.min(neighbours(luma, 1), neighbours(luma, SIDE)) < 0.4;
    }

    private static double neighbours(double[] luma, int apart) {
        return Samples.correlation(
                Arrays.copyOfRange(luma, apart, luma.length), Arrays.copyOf(luma, luma.length - apart));
    }
}
