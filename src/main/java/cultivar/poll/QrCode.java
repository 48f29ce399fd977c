package cultivar.poll;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.net.URI;

/** An address as a QR code: a square of modules, with the blank margin that a scanner needs. */
public final class QrCode {
    private static final int MARGIN = 4;

    private final ByteMatrix modules;

    /** A screen is never smudged, so it takes the least error correction, and its modules are larger from the back row. */
    public QrCode(URI address) {
        try {
            modules = Encoder.encode(address.toString(), ErrorCorrectionLevel.L).getMatrix();
        } catch (WriterException e) {
            throw new IllegalArgumentException("too long for a QR code: " + address, e);
        }
    }

    /** How many modules there are across, with the margin. */
    public int side() {
        return modules.getWidth() + 2 * MARGIN;
    }

    public boolean isDark(int x, int y) {
        return Math.min(x, y) >= MARGIN && Math.max(x, y) < side() - MARGIN && modules.get(x - MARGIN, y - MARGIN) == 1;
    }

    String svg() {
        StringBuilder path = new StringBuilder();
        for (int y = 0; y < side(); y++) {
            for (int x = 0; x < side(); x++) {
                path.append(isDark(x, y) ? "M" + x + " " + y + "h1v1h-1z" : "");
            }
        }
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + side() + " " + side()
                + "\" shape-rendering=\"crispEdges\"><rect width=\"100%\" height=\"100%\" fill=\"#fff\"/><path d=\""
                + path + "\"/></svg>";
    }
}
