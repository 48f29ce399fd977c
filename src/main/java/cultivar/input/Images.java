package cultivar.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import javax.imageio.IIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Reads users' PNG and JPEG files, and makes JPEGs, with no need of a display. */
public final class Images {
    public static final int MAX_PIXELS = 100_000_000;

    /** JPEG's own limit. Decoders hold whole rows, so one endless row would fill the memory. */
    public static final int MAX_SIDE = 65_535;

    private static final String PNG = "\u0089PNG\r\n\u001a\n";
    private static final String JPEG = "\u00ff\u00d8\u00ff";

    /** The JPEG decoder fills what is lost with grey, and only warns. Its other warnings cost no pixels. */
    private static final Pattern LOSS = Pattern.compile("(?i)truncated|premature|bad \\w+ code|instead of RST");

    private Images() {}

    /** The bytes of a JPEG, at a quality from 0 to 1. */
    public static byte[] jpeg(BufferedImage image, float quality) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(quality);
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    /** Whether the stream starts as a PNG or a JPEG does. It must support marks, and is left where it was. */
    public static boolean isImage(InputStream in) throws IOException {
        return format(in).isPresent();
    }

    /**
     * The whole image if it is small. Otherwise every nth pixel of every nth row, with the largest n that leaves at least
     * {@code leastSide} pixels on the shorter side. Pixels are picked, not averaged, and a photo's orientation tag is not
     * applied.
     *
     * @throws BadInputException naming the file and the cause
     */
    public static Pixels read(Path file, int leastSide) {
        Require.between("the least side", leastSide, 1, Integer.MAX_VALUE);
        return InputFiles.read(file, in -> {
            String format = format(in).orElseThrow(() -> new BadInputException("this is not a PNG or JPEG image"));
            ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
            try (ImageInputStream stream = new FileImageInputStream(file.toFile())) {
                reader.setInput(stream, true, true);
                int step = Math.max(1, shorterSide(reader) / leastSide);
                if (format.equals("PNG")) {
                    checkChunks(new DataInputStream(in));
                }
                return Pixels.of(decode(reader, step));
            } catch (BadInputException e) {
                throw e;
            } catch (IIOException | EOFException | RuntimeException e) {
                // The decoders meet damage with whatever exception comes to hand.
                throw new BadInputException(
                        "the " + format + " image is damaged, cut short or of an unsupported kind", e);
            } finally {
                reader.dispose();
            }
        });
    }

    private static Optional<String> format(InputStream in) throws IOException {
        String start = new String(InputFiles.peek(in, PNG.length()), ISO_8859_1);
        return start.equals(PNG) ? Optional.of("PNG") : start.startsWith(JPEG) ? Optional.of("JPEG") : Optional.empty();
    }

    private static int shorterSide(ImageReader reader) throws IOException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        if ((long) width * height > MAX_PIXELS || Math.max(width, height) > MAX_SIDE) {
            throw new BadInputException("the image is " + width + " by " + height + " pixels, over the limit of "
                    + MAX_PIXELS / 1_000_000 + " million in all or " + MAX_SIDE + " a side");
        }
        return Math.min(width, height);
    }

    private static BufferedImage decode(ImageReader reader, int step) throws IOException {
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        ImageReadParam subsampling = reader.getDefaultReadParam();
        subsampling.setSourceSubsampling(step, step, 0, 0);
        BufferedImage image = reader.read(0, subsampling);
        if (warnings.stream().anyMatch(LOSS.asPredicate())) {
            throw new BadInputException("the image is damaged or cut short");
        }
        return image;
    }

    /** The PNG decoder ignores checksums, and so would give wrong colours for a damaged file. */
    private static void checkChunks(DataInputStream stream) throws IOException {
        stream.skipNBytes(PNG.length());
        byte[] buffer = new byte[1 << 16];
        for (String type = ""; !type.equals("IEND"); ) {
            long left = Integer.toUnsignedLong(stream.readInt());
            stream.readFully(buffer, 0, 4);
            type = new String(buffer, 0, 4, ISO_8859_1);
            CRC32 sum = new CRC32();
            sum.update(buffer, 0, 4);
            while (left > 0) {
                int count = (int) Math.min(left, buffer.length);
                stream.readFully(buffer, 0, count);
                sum.update(buffer, 0, count);
                left -= count;
            }
            // A small first letter marks a chunk that the picture can do without.
            if (stream.readInt() != (int) sum.getValue() && !Character.isLowerCase(type.charAt(0))) {
                throw new BadInputException("the PNG image is damaged: a checksum is wrong");
            }
        }
    }
}
