package cultivar.aesthetics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The global contrast factor of Matković and others: local contrast at nine sizes of patch, weighted. */
final class GlobalContrast implements Analysis {
    private static final int[] PATCHES = {1, 2, 4, 8, 16, 25, 50, 100, 200};

    /** The value that scores 0.63. */
    private static final double STRONG = 12;

    private static final double[] LINEAR = IntStream.range(0, 256)
            .mapToDouble(level -> StrictMath.pow(level / 255.0, 2.2))
            .toArray();

    private final int side;
    private final double[] light;
    private final double[] parts = new double[PATCHES.length];

    GlobalContrast(Sample sample) {
        side = sample.side;
        light = new double[sample.grey.length];
        Arrays.setAll(light, i -> LINEAR[Math.round(sample.grey[i])]);
        for (int i = 0; i < PATCHES.length; i++) {
            double place = (i + 1) / 9.0;
            double weight = (-0.406385 * place + 0.334573) * place + 0.0877526;
            parts[i] = weight * localContrast(lightness(PATCHES[i]), across(PATCHES[i]));
        }
    }

    @Override
    public double value() {
        // Patches of one grey may differ in the last bit of their means.
        return Math.round(Arrays.stream(parts).sum() * 1e9) / 1e9;
    }

    @Override
    public double score() {
        return 1 - StrictMath.exp(-value() / STRONG);
    }

    @Override
    public List<Panel> panels() {
        return List.of(
                patches(4),
                patches(16),
                Panel.Plot.bars(
                        "Nine sizes add up to " + Analysis.brief(value()),
                        "size of patch, from fine to coarse",
                        "weighted contrast",
                        parts));
    }

    private Panel patches(int patch) {
        double[] lightness = lightness(patch);
        return new Panel.Image(
                "In patches of " + patch + " pixels",
                Sample.painted(
                        side,
                        i -> Sample.shade(2.55 * lightness[i / side / patch * across(patch) + i % side / patch])));
    }

    private int across(int patch) {
        return (side + patch - 1) / patch;
    }

    /** Each patch's lightness, from 0 to 100. Those at the right and the bottom may be cut short. */
    private double[] lightness(int patch) {
        int across = across(patch);
        double[] patches = new double[across * across];
        for (int i = 0; i < patches.length; i++) {
            int left = i % across * patch;
            int top = i / across * patch;
            int right = Math.min(side, left + patch);
            int bottom = Math.min(side, top + patch);
            double sum = 0;
            for (int y = top; y < bottom; y++) {
                for (int x = left; x < right; x++) {
                    sum += light[y * side + x];
                }
            }
            patches[i] = 100 * Math.sqrt(sum / ((right - left) * (bottom - top)));
        }
        return patches;
    }

    /** The mean over patches of each one's mean difference from the two to four that it touches. */
    private static double localContrast(double[] patches, int across) {
        double sum = 0;
        for (int y = 0; y < across; y++) {
            for (int x = 0; x < across; x++) {
                int i = y * across + x;
                double differences = Math.abs(patches[i] - patches[x > 0 ? i - 1 : i])
                        + Math.abs(patches[i] - patches[x + 1 < across ? i + 1 : i])
                        + Math.abs(patches[i] - patches[y > 0 ? i - across : i])
                        + Math.abs(patches[i] - patches[y + 1 < across ? i + across : i]);
                sum += differences / ((x > 0 && x + 1 < across ? 2 : 1) + (y > 0 && y + 1 < across ? 2 : 1));
            }
        }
        return sum / patches.length;
    }
}
