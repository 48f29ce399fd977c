package cultivar.ui.poll;

import cultivar.poll.QrCode;
import cultivar.ui.kit.Drawing;
import java.net.URI;
import java.util.Optional;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;

/** A QR code, as large as its room allows with a whole number of the screen's pixels to each module. */
final class QrView extends Drawing {
    private Optional<QrCode> code = Optional.empty();

    QrView() {
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("A QR code of the voters' address");
    }

    void show(URI address) {
        code = Optional.of(new QrCode(address));
        requestLayout();
    }

    @Override
    protected void paint(GraphicsContext pen) {
        code.ifPresent(modules -> paint(pen, modules));
    }

    private void paint(GraphicsContext pen, QrCode modules) {
        double room = Math.min(getWidth(), getHeight());
        double scale = getScene().getWindow().getRenderScaleX();
        double module = Math.floor(room * scale / modules.side()) / scale;
        pen.setFill(Color.WHITE);
        pen.fillRoundRect((getWidth() - room) / 2, (getHeight() - room) / 2, room, room, 16, 16);
        double left = snapPositionX((getWidth() - module * modules.side()) / 2);
        double top = snapPositionY((getHeight() - module * modules.side()) / 2);
        pen.setFill(Color.BLACK);
        for (int y = 0; y < modules.side(); y++) {
            for (int x = 0; x < modules.side(); x++) {
                if (modules.isDark(x, y)) {
                    pen.fillRect(left + x * module, top + y * module, module, module);
                }
            }
        }
    }
}
