package cultivar.render;

import cultivar.colour.Oklab;
import cultivar.genome.Colouring;
import cultivar.genome.Finish;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** A gradient as tables of linear light, ready to colour surfaces. */
final class Ramp implements Colours {
    private static final int ENTRIES = 1024;

    private final double sweeps;
    private final Finish finish;
    private final List<Table> channels;

    /** The colours of deep shadow and of highlights, taken from the palette so that neither turns it grey. */
    private final double[] shadow;

    private final double[] highlight;

    Ramp(Colouring.Gradient colouring) {
        sweeps = colouring.sweeps();
        finish = colouring.finish();
        DoubleFunction<Oklab> gradient = colouring.palette().gradient();
        double bias = StrictMath.pow(4, -colouring.balance());
        float[][] light = new float[3][ENTRIES];
        Oklab darkest = gradient.apply(0);
        Oklab lightest = darkest;
        for (int i = 0; i < ENTRIES; i++) {
            double position = i / (ENTRIES - 1.0);
            Oklab colour = gradient.apply(position / (position + bias * (1 - position)));
            darkest = colour.lightness() < darkest.lightness() ? colour : darkest;
            lightest = colour.lightness() > lightest.lightness() ? colour : lightest;
            double[] linear = colour.toLinear();
            for (int channel = 0; channel < 3; channel++) {
                light[channel][i] = (float) linear[channel];
            }
        }
        channels = Stream.of(light).map(Table::new).toList();
        shadow = darkest.toLinear();
        highlight = lightest.toLinear();
    }

    @Override
    public List<Node> paint(List<Jet> tones, double softness) {
        Surface surface = Surface.of(finish, tones, softness);
        Node position = swept(surface.position());
        List<Node> colour = channels.stream().map(position::lookUp).toList();
        // Merely dimmed, yellow turns olive. Real shadows are lit by the surface round them, and so grow more vivid.
        Node strongest = colour.get(0).max(colour.get(1)).max(colour.get(2)).plus(1e-4);
        Node dark = surface.light().scaled(-1, 1);
        Node vivid = dark.isZero() ? dark : dark.clamp(0, 1).times(0.7);
        Node perStrongest = vivid.over(strongest);
        List<Node> lit = new ArrayList<>();
        for (int channel = 0; channel < 3; channel++) {
            Node own = colour.get(channel);
            Node deepened = own.times(own.times(perStrongest).plus(vivid.scaled(-1, 1)));
            Node shaded = deepened.times(surface.light()).plusTimes(vivid, shadow[channel] / 2);
            Node shining = shaded.towards(own.constant(highlight[channel]), surface.shine());
            lit.add(dark.isZero() ? shining : shining.clamp(0, 1));
        }
        return lit;
    }

    /** Runs through the palette and back again, as often as the sweeps ask. */
    private Node swept(Node position) {
        if (sweeps == 1) {
            return position;
        }
        Node trips = position.times(sweeps / 2);
        return trips.minus(trips.through(Kernel.ROUND)).through(Kernel.ABS).times(2);
    }
}
