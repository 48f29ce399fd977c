package cultivar.aesthetics;

import cultivar.input.Images;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Machado and Cardoso's image complexity: the error that JPEG makes, over the ratio by which it compresses. */
final class JpegComplexity implements Analysis {
    private static final float QUALITY = 0.5f;

    /** Our choice of the middle ground. A value 4 times as great or as small scores 0.37. */
    private static final double MIDDLE = 0.5;

    private final int side;
    private final int[] greys;
    private final int[] decoded;
    private final double error;
    private final double ratio;

    JpegComplexity(Sample sample) {
        side = sample.side;
        greys = new int[side * side];
        Arrays.setAll(greys, i -> Math.round(sample.grey[i]));
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_GRAY);
        image.getRaster().setPixels(0, 0, side, side, greys);
        try {
            byte[] jpeg = Images.jpeg(image, QUALITY);
            ratio = (double) greys.length / jpeg.length;
            decoded = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(jpeg)))
                    .getRaster()
                    .getPixels(0, 0, side, side, new int[greys.length]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        long sum = 0;
        long squares = 0;
        for (int i = 0; i < greys.length; i++) {
            long wrong = (long) greys[i] - decoded[i];
            sum += wrong;
            squares += wrong * wrong;
        }
        // About its mean, because JPEG may shift even a flat grey by a level.
        error = Math.sqrt((double) (squares * greys.length - sum * sum)) / greys.length;
    }

    @Override
    public double value() {
        return error / ratio;
    }

    @Override
    public double score() {
        return error == 0 ? 0 : Analysis.closeness(StrictMath.log(value() / MIDDLE), StrictMath.log(4));
    }

    @Override
    public List<Panel> panels() {
        return List.of(
                new Panel.Image(
                        "As a grey JPEG it is " + Analysis.brief(ratio) + " times smaller",
                        Sample.painted(side, i -> Sample.shade(decoded[i]))),
                new Panel.Image(
                        "What JPEG got wrong, magnified: " + Analysis.brief(error) + " levels a pixel",
                        Sample.painted(side, i -> Sample.shade(12.0 * Math.abs(greys[i] - decoded[i])))));
    }
}
