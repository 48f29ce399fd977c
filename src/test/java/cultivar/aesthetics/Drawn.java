package cultivar.aesthetics;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;

/** Constructed pictures, whose answers are known. */
public final class Drawn {
    public static final int WHITE = 0xffffff;

    private Drawn() {}

    /** Writes a PNG, given the colour at each column and row. */
    public static Path png(Path file, int width, int height, IntBinaryOperator colour) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, pixels(width, height, colour), 0, width);
        ImageIO.write(image, "png", file.toFile());
        return file;
    }

    static Sample sample(IntBinaryOperator colour) {
        return sample(Sample.SIDE, Sample.SIDE, colour);
    }

    static Sample sample(int width, int height, IntBinaryOperator colour) {
        return new Sample(Sample.SIDE, Resampling.toSquare(pixels(width, height, colour), width, Sample.SIDE));
    }

    static Sample noise(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return sample((x, y) -> random.nextInt(1 << 24));
    }

    private static int[] pixels(int width, int height, IntBinaryOperator colour) {
        int[] pixels = new int[width * height];
        Arrays.setAll(pixels, i -> 0xff000000 | colour.applyAsInt(i % width, i / width));
        return pixels;
    }
}
