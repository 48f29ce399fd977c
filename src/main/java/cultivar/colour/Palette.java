package cultivar.colour;

import cultivar.input.Require;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** A named gradient: evenly spaced colours, as {@code 0xRRGGBB}, blended in OKLab. */
public record Palette(String name, List<Integer> colours) {
    public static final int MAX_COLOURS = 65_536;

    /** As many colours as a picture can show. Thinned to this, a palette takes little of a genome's file. */
    public static final int ENOUGH_COLOURS = 1024;

    public Palette {
        colours = List.copyOf(colours);
        Require.between("the number of colours in a palette", colours.size(), 1, MAX_COLOURS);
        colours.forEach(colour -> Require.between("a colour", colour, 0, 0xffffff));
    }

    /** The gradient, as a function from positions 0 to 1. */
    public DoubleFunction<Oklab> gradient() {
        List<Oklab> stops = colours.stream().map(Oklab::of).toList();
        int last = stops.size() - 1;
        return position -> {
            double place = Math.max(0, Math.min(1, position)) * last;
            int below = (int) place;
            return stops.get(below).towards(stops.get(Math.min(last, below + 1)), place - below);
        };
    }

    /** The same palette with every hue turned. */
    public Palette turned(double degrees) {
        return new Palette(
                name,
                colours.stream()
                        .map(colour -> Oklab.of(colour).turned(degrees).toRgb())
                        .toList());
    }

    /** The same gradient in at most so many colours. Unless that is one, it keeps both ends. */
    public Palette thinned(int most) {
        Require.between("the number of colours to keep", most, 1, Integer.MAX_VALUE);
        if (colours.size() <= most) {
            return this;
        }
        DoubleFunction<Oklab> gradient = gradient();
        return new Palette(
                name,
                IntStream.range(0, most)
                        .mapToObj(i -> gradient.apply(most == 1 ? 0.5 : i / (most - 1.0))
                                .toRgb())
                        .toList());
    }

    public Palette reversed() {
        List<Integer> backwards = new ArrayList<>(colours);
        Collections.reverse(backwards);
        return new Palette(name, backwards);
    }
}
