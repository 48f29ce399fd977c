package cultivar.ui.kit;

import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import cultivar.input.Decimals;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;

/** A named slider with its value in words. It tells of the artist's changes, and not of its being set. */
public final class Dial extends HBox {
    private static final double NAME_WIDTH = 86;
    private static final double VALUE_WIDTH = 38;

    private final Slider slider;
    private final Label reading = Controls.label("", "reading");
    private final double step;
    private final DoubleFunction<String> wording;
    private DoubleConsumer onDrag = value -> {};
    private boolean setting;

    /** {@code onChange} is called once a drag ends, or for each press of a key. */
    public Dial(String name, String tip, Range range, DoubleConsumer onChange) {
        super(Controls.GAP);
        step = range.step();
        wording = range.wording();
        slider = Controls.wide(Controls.described(new Slider(range.least(), range.most(), range.least()), name, tip));
        slider.getStyleClass().add(Styles.SMALL);
        slider.setSkin(new ProgressSliderSkin(slider));
        slider.setBlockIncrement(Math.max(step, step * Math.round((range.most() - range.least()) / step / 50)));
        slider.setPrefWidth(60);
        slider.valueProperty().addListener((property, before, now) -> {
            reading.setText(wording.apply(value()));
            if (!setting) {
                (slider.isPressed() ? onDrag : onChange).accept(value());
            }
        });
        slider.pressedProperty().addListener((property, before, pressed) -> {
            if (!pressed) {
                onChange.accept(value());
            }
        });
        Label label = Controls.label(name, "field-name");
        label.setLabelFor(slider);
        label.setMinWidth(NAME_WIDTH);
        reading.setMinWidth(VALUE_WIDTH);
        reading.setAlignment(Pos.CENTER_RIGHT);
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(label, slider, reading);
    }

    /** Also tells of each value that a drag passes through. */
    public Dial whileDragged(DoubleConsumer listener) {
        onDrag = listener;
        return this;
    }

    public void show(double value) {
        if (!slider.isPressed()) {
            setting = true;
            slider.setValue(value);
            reading.setText(wording.apply(value));
            setting = false;
        }
    }

    private double value() {
        return Decimals.tidy(Math.round(slider.getValue() / step) * step);
    }

    /** The values that a dial takes, and how they read. */
    public record Range(double least, double most, double step, DoubleFunction<String> wording) {
        public static final Range SHARE = percent(0, 1);

        public static Range whole(int least, int most) {
            return new Range(least, most, 1, Decimals::print);
        }

        public static Range percent(double least, double most) {
            return new Range(least, most, 0.01, value -> Math.round(100 * value) + "%");
        }
    }
}
