package cultivar.aesthetics;

import cultivar.colour.Srgb;
import java.util.Arrays;

/** Brings an image of any size to a square. Each new pixel is the mean of the area that it covers. */
final class Resampling {
    private Resampling() {}

    /** Gives opaque pixels, as if the image lay on white paper. */
    static int[] toSquare(int[] argb, int width, int side) {
        int height = argb.length / width;
        int[] row = new int[width];
        double[] narrowed = new double[3 * side];
        double[] sums = new double[3 * side * side];
        for (int y = 0; y < height; y++) {
            System.arraycopy(argb, y * width, row, 0, width);
            narrow(row, side, narrowed);
            for (int to = first(y, height, side); to <= last(y, height, side); to++) {
                double share = overlap(y, height, to, side);
                for (int i = 0; i < narrowed.length; i++) {
                    sums[to * narrowed.length + i] += share * narrowed[i];
                }
            }
        }
        int[] pixels = new int[side * side];
        Arrays.setAll(
                pixels,
                i -> 0xff000000
                        | Srgb.pack((int) Math.round(sums[3 * i]), (int) Math.round(sums[3 * i + 1]), (int)
                                Math.round(sums[3 * i + 2])));
        return pixels;
    }

    private static void narrow(int[] row, int side, double[] narrowed) {
        Arrays.fill(narrowed, 0);
        for (int to = 0; to < side; to++) {
            int last = last(to, side, row.length);
            for (int x = first(to, side, row.length); x <= last; x++) {
                double share = overlap(x, row.length, to, side);
                double ink = (row[x] >>> 24) / 255.0;
                narrowed[3 * to] += share * (255 - ink * (255 - Srgb.red(row[x])));
                narrowed[3 * to + 1] += share * (255 - ink * (255 - Srgb.green(row[x])));
                narrowed[3 * to + 2] += share * (255 - ink * (255 - Srgb.blue(row[x])));
            }
        }
    }

    /** The first of {@code others} cells that a cell of {@code cells} touches, when both span the same length. */
    private static int first(long cell, int cells, int others) {
        return (int) (cell * others / cells);
    }

    private static int last(long cell, int cells, int others) {
        return (int) (((cell + 1) * others - 1) / cells);
    }

    /** The share of the new cell {@code to} that the old cell {@code from} covers. */
    private static double overlap(long from, int length, long to, int side) {
        return (double) (Math.min((from + 1) * side, (to + 1) * length) - Math.max(from * side, to * length)) / length;
    }
}
