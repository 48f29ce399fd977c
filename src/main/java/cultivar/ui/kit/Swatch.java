package cultivar.ui.kit;

import cultivar.colour.Oklab;
import cultivar.colour.Palette;
import cultivar.colour.Srgb;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;

/** A palette's gradient as a bar. */
public final class Swatch extends Region {
    private static final int STOPS = 32;

    public Swatch(double height) {
        setMinHeight(height);
        setPrefHeight(height);
        setMaxHeight(height);
    }

    public static Color colour(int rgb) {
        return Color.rgb(Srgb.red(rgb), Srgb.green(rgb), Srgb.blue(rgb));
    }

    public Swatch show(Palette palette) {
        DoubleFunction<Oklab> gradient = palette.gradient();
        List<Stop> stops = IntStream.rangeClosed(0, STOPS)
                .mapToObj(i -> new Stop(
                        (double) i / STOPS,
                        colour(gradient.apply((double) i / STOPS).toRgb())))
                .toList();
        setBackground(new Background(new BackgroundFill(
                new LinearGradient(0, 0, 1, 0, true, CycleMethod.NO_CYCLE, stops), new CornerRadii(2), null)));
        return this;
    }
}
