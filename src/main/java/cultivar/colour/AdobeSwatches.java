package cultivar.colour;

import static java.nio.charset.StandardCharsets.US_ASCII;

import cultivar.input.BadInputException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Adobe Swatch Exchange files: big-endian blocks, each a colour or the start or end of a group. */
final class AdobeSwatches {
    private static final int COLOUR_BLOCK = 1;

    /** Rounding takes some writers' values just out of range. */
    private static final double SLACK = 0.01;

    private AdobeSwatches() {}

    static boolean matches(Source source) {
        return source.holds(0, "ASEF") && source.isBinary();
    }

    static Palette read(Source source) {
        ByteBuffer in = source.bytes();
        List<Integer> colours = new ArrayList<>();
        try {
            take(in, 8); // the signature and the version
            long promised = Integer.toUnsignedLong(in.getInt());
            // Some writers leave groups out of the count, so blocks beyond it are read too.
            for (long block = 0; block < promised || in.remaining() >= 6; block++) {
                int kind = in.getShort();
                ByteBuffer body = take(in, in.getInt());
                if (kind == COLOUR_BLOCK) {
                    colours.add(colour(body).packed());
                }
            }
        } catch (BufferUnderflowException e) {
            throw new BadInputException("the file is damaged or cut short", e).in("swatch " + (colours.size() + 1));
        } catch (BadInputException e) {
            throw e.in("swatch " + (colours.size() + 1));
        }
        return source.palette(colours);
    }

    private static Rgb colour(ByteBuffer in) {
        take(in, 2 * in.getChar()); // the swatch's name
        String model = US_ASCII.decode(take(in, 4)).toString();
        return switch (model.trim().toUpperCase(Locale.ROOT)) {
            case "RGB" -> new Rgb(share(in), share(in), share(in));
            case "CMYK" -> Rgb.ofCmyk(share(in), share(in), share(in), share(in));
            case "LAB" -> Rgb.ofLab(100 * share(in), value(in, -128, 128), value(in, -128, 128));
            case "GRAY" -> Rgb.ofHsv(0, 0, share(in));
            default -> throw new BadInputException("its colour model is not RGB, CMYK, LAB or Gray");
        };
    }

    private static double share(ByteBuffer in) {
        return value(in, 0, 1);
    }

    private static double value(ByteBuffer in, int least, int most) {
        float value = in.getFloat();
        if (!(value >= least - SLACK && value <= most + SLACK)) {
            throw new BadInputException("a channel must be from " + least + " to " + most + ", not " + value);
        }
        return value;
    }

    private static ByteBuffer take(ByteBuffer in, int length) {
        if (length < 0 || length > in.remaining()) {
            throw new BufferUnderflowException();
        }
        ByteBuffer part = in.slice(in.position(), length);
        in.position(in.position() + length);
        return part;
    }
}
