package cultivar.input;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.Raster;
import java.util.function.ToIntFunction;

/** An image in memory, as sRGB. */
public final class Pixels {
    private final int width;
    private final int height;
    private final int[] argb;

    private Pixels(int width, int height, int[] argb) {
        this.width = width;
        this.height = height;
        this.argb = argb;
    }

    static Pixels of(BufferedImage image) {
        ColorSpace space = image.getColorModel().getColorSpace();
        int width = image.getWidth();
        int height = image.getHeight();
        // Java takes greys and plain inks for linear light, which would make them far too pale.
        if (space.getType() == ColorSpace.TYPE_GRAY) {
            return fromLevels(image, level -> pack(level.length > 1 ? level[1] : 1, level[0], level[0], level[0]));
        } else if (space.getType() != ColorSpace.TYPE_CMYK) {
            return new Pixels(width, height, image.getRGB(0, 0, width, height, null, 0, width));
        } else if (space instanceof ICC_ColorSpace) {
            BufferedImage screen = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
            return of(new ColorConvertOp(null).filter(image, screen));
        }
        return fromLevels(image, ink -> {
            double white = 1 - ink[3];
            return pack(1, (1 - ink[0]) * white, (1 - ink[1]) * white, (1 - ink[2]) * white);
        });
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Row by row from the top, as {@code 0xAARRGGBB}, not premultiplied. The array is not a copy. */
    public int[] argb() {
        return argb;
    }

    private static Pixels fromLevels(BufferedImage image, ToIntFunction<double[]> colour) {
        Raster raster = image.getRaster();
        int width = image.getWidth();
        double full = (1 << image.getColorModel().getComponentSize(0)) - 1;
        double[] levels = new double[raster.getNumBands()];
        int[] argb = new int[width * image.getHeight()];
        for (int i = 0; i < argb.length; i++) {
            raster.getPixel(i % width, i / width, levels);
            for (int band = 0; band < levels.length; band++) {
                levels[band] /= full;
            }
            argb[i] = colour.applyAsInt(levels);
        }
        return new Pixels(width, image.getHeight(), argb);
    }

    private static int pack(double alpha, double red, double green, double blue) {
        return level(alpha) << 24 | level(red) << 16 | level(green) << 8 | level(blue);
    }

    private static int level(double share) {
        return (int) Math.round(255 * share);
    }
}
