package cultivar.ui.palette;

import atlantafx.base.theme.Styles;
import cultivar.colour.Srgb;
import cultivar.ui.kit.Controls;
import cultivar.ui.kit.Dial;
import cultivar.ui.kit.Swatch;
import java.util.HexFormat;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;

/** One colour as hue, saturation and brightness, and as a hex code. */
final class ColourDials extends VBox {
    private final IntConsumer onChange;
    private final double[] hsb = new double[3];
    private final List<Dial> dials;
    private final TextField hex = Controls.described(new TextField(), "Hex code", "The colour as #rrggbb");

    ColourDials(IntConsumer onChange) {
        super(10);
        this.onChange = onChange;
        dials = List.of(
                dial(0, "Hue", new Dial.Range(0, 360, 1, value -> (int) value + "°")),
                dial(1, "Saturation", Dial.Range.SHARE),
                dial(2, "Brightness", Dial.Range.SHARE));
        hex.setPrefColumnCount(7);
        hex.textProperty().addListener((property, before, text) -> {
            Matcher code = Pattern.compile("\\s*#?(\\p{XDigit}{6})\\s*").matcher(text);
            hex.pseudoClassStateChanged(Styles.STATE_DANGER, !code.matches());
            if (hex.isFocused() && code.matches()) {
                onChange.accept(HexFormat.fromHexDigits(code.group(1)));
            }
        });
        Label name = Controls.label("Hex code", "field-name");
        name.setMinWidth(86);
        getChildren().addAll(dials);
        getChildren().add(Controls.row(name, hex));
    }

    /** The dials stay put if they already give this colour, as grey has no hue to read back. */
    void show(int rgb) {
        if (rgb != rgb()) {
            Color colour = Swatch.colour(rgb);
            hsb[0] = colour.getHue();
            hsb[1] = colour.getSaturation();
            hsb[2] = colour.getBrightness();
        }
        for (int i = 0; i < hsb.length; i++) {
            dials.get(i).show(hsb[i]);
        }
        if (!hex.isFocused()) {
            hex.setText(Srgb.toHex(rgb));
        }
    }

    private Dial dial(int index, String name, Dial.Range range) {
        DoubleConsumer change = value -> {
            hsb[index] = value;
            onChange.accept(rgb());
        };
        return new Dial(name, "Of the selected colour", range, change).whileDragged(change);
    }

    private int rgb() {
        Color colour = Color.hsb(hsb[0], hsb[1], hsb[2]);
        return Srgb.pack((int) Math.round(255 * colour.getRed()), (int) Math.round(255 * colour.getGreen()), (int)
                Math.round(255 * colour.getBlue()));
    }
}
