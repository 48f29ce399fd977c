package cultivar.aesthetics;

import cultivar.colour.Srgb;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;

/** Birkhoff's measure, in the information form of Rigau, Feixas and Sbert: (N·H − K) / (N·H). */
final class Order implements Analysis {
    /** Six levels a channel make a colour one byte, and hide dither. */
    private static final int STEP = 51;

    private final int side;
    private final byte[] colours;

    /** H, in bits a pixel. */
    private final double entropy;

    /** K / N, in bits a pixel. */
    private final double compressed;

    Order(Sample sample) {
        side = sample.side;
        colours = new byte[sample.rgb.length];
        int[] counts = new int[216];
        for (int i = 0; i < colours.length; i++) {
            int pixel = sample.rgb[i];
            int colour = 36 * level(Srgb.red(pixel)) + 6 * level(Srgb.green(pixel)) + level(Srgb.blue(pixel));
            colours[i] = (byte) colour;
            counts[colour]++;
        }
        entropy = Arrays.stream(counts)
                        .filter(count -> count > 0)
                        .mapToDouble(count -> count * StrictMath.log((double) colours.length / count))
                        .sum()
                / colours.length
                / StrictMath.log(2);
        compressed = 8.0 * deflatedSize(colours) / colours.length;
    }

    @Override
    public double value() {
        return compressed < entropy ? 1 - compressed / entropy : 0;
    }

    @Override
    public double score() {
        return value();
    }

    @Override
    public List<Panel> panels() {
        return List.of(
                new Panel.Image("The picture in at most 216 colours", Sample.painted(side, i -> {
                    int colour = colours[i] & 0xff;
                    return STEP * Srgb.pack(colour / 36, colour / 6 % 6, colour % 6);
                })),
                Panel.Plot.bars(
                        "Its colours carry " + Analysis.brief(entropy) + " bits a pixel, and it compresses to "
                                + Analysis.brief(compressed),
                        "1: colours alone, 2: compressed",
                        "bits a pixel",
                        entropy,
                        compressed));
    }

    private static int level(int channel) {
        return (channel + STEP / 2) / STEP;
    }

    private static long deflatedSize(byte[] bytes) {
        Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        try {
            deflater.setInput(bytes);
            deflater.finish();
            byte[] scrap = new byte[1 << 13];
            long size = 0;
            while (!deflater.finished()) {
                size += deflater.deflate(scrap);
            }
            return size;
        } finally {
            deflater.end();
        }
    }
}
