package cultivar.aesthetics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** The slope of log power on log frequency, with the power averaged round each ring of the Fourier transform. */
final class Spectrum implements Analysis {
    /** The median of 1,629 paintings. */
    private static final double PAINTINGS = -2.7;

    /** Cycles a picture. The window blurs slower waves together, and resizing weakens faster ones. */
    private static final int SLOWEST = 4;

    private static final int FASTEST = 64;

    private final int side;

    /** By horizontal frequency from 0 to {@link #FASTEST}, then by vertical frequency. The other half is its mirror. */
    private final double[][] power = new double[FASTEST + 1][];

    private final PowerLaw law = new PowerLaw();

    Spectrum(Sample sample) {
        side = sample.side;
        double[][][] rows = transformedRows(sample);
        double[] sums = new double[2 * side];
        int[] counts = new int[2 * side];
        for (int u = 0; u <= FASTEST; u++) {
            double[][] column = new double[2][side];
            for (int y = 0; y < side; y++) {
                column[0][y] = rows[y][0][u];
                column[1][y] = rows[y][1][u];
            }
            transform(column);
            power[u] = new double[side];
            for (int v = 0; v < side; v++) {
                power[u][v] = column[0][v] * column[0][v] + column[1][v] * column[1][v];
                int down = Math.min(v, side - v);
                int ring = (int) Math.round(Math.sqrt(u * u + down * down));
                int copies = u == 0 ? 1 : 2;
                sums[ring] += copies * power[u][v];
                counts[ring] += copies;
            }
        }
        for (int ring = SLOWEST; ring <= FASTEST; ring++) {
            law.add(ring, sums[ring] / counts[ring]);
        }
    }

    @Override
    public double value() {
        return law.slope();
    }

    @Override
    public double score() {
        return Analysis.closeness(value() - PAINTINGS, 0.7);
    }

    @Override
    public List<Panel> panels() {
        int across = 2 * FASTEST + 1;
        double most = Stream.of(power).flatMapToDouble(Arrays::stream).reduce(1, Math::max);
        Sample picture = Sample.painted(across, i -> {
            int u = i % across - FASTEST;
            int v = i / across - FASTEST;
            double share = power[Math.abs(u)][Math.floorMod(u < 0 ? -v : v, side)] / most;
            return Sample.shade(255 * (1 + StrictMath.log10(share + 1e-9) / 6));
        });
        return List.of(
                new Panel.Image("The spectrum: broad waves in the middle, fine ones further out", picture),
                law.plot("cycles a picture", "power"));
    }

    /** A Hann window fades the picture out, or its borders would count as sharp edges. */
    private static double[][][] transformedRows(Sample sample) {
        int side = sample.side;
        double[] window = new double[side];
        Arrays.setAll(window, i -> 0.5 - 0.5 * StrictMath.cos(2 * Math.PI * (i + 0.5) / side));
        double mean = IntStream.range(0, side * side)
                .mapToDouble(i -> sample.grey[i])
                .average()
                .orElseThrow();
        double[][][] rows = new double[side][2][side];
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                rows[y][0][x] = (sample.grey[y * side + x] - mean) * window[x] * window[y];
            }
            transform(rows[y]);
        }
        return rows;
    }

    private static void transform(double[][] realAndImaginary) {
        FastFourierTransformer.transformInPlace(realAndImaginary, DftNormalization.UNITARY, TransformType.FORWARD);
    }
}
