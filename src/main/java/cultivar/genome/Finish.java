package cultivar.genome;

import cultivar.input.Require;
import java.util.Optional;

/** The surface of a palette picture. Each of its three parts may be absent. */
public record Finish(Optional<Bands> bands, Optional<Relief> relief, Optional<Shade> shade) {
    public static final Finish NONE = new Finish(Optional.empty(), Optional.empty(), Optional.empty());

    public Finish withBands(Optional<Bands> other) {
        return new Finish(other, relief, shade);
    }

    public Finish withRelief(Optional<Relief> other) {
        return new Finish(bands, other, shade);
    }

    public Finish withShade(Optional<Shade> other) {
        return new Finish(bands, relief, other);
    }

    /** How contour bands are drawn. */
    public enum BandStyle {
        /** Flat colours with hard edges, like a screen print. */
        FLAT,
        /** Sheets of cut paper, each casting a shadow on the one below. */
        PAPER,
        /** Fine ink lines over a smooth gradient. */
        INK,
        /** Each band sweeps through its neighbours' colours, like the layers of an agate. */
        AGATE,
        /** Rounded cords laid side by side. */
        CORDS
    }

    /** Cuts the tone into {@code count} contour bands. */
    public record Bands(BandStyle style, int count) {
        public Bands {
            Require.between("the number of bands", count, 2, 64);
        }
    }

    /** Lights the tone as a landscape, from the upper left. */
    public record Relief(double depth, double gloss) {
        public Relief {
            Require.between("depth", depth, 0, 1);
            Require.between("gloss", gloss, 0, 1);
        }
    }

    /** Folds the picture into pleats of shadow along the contours of a second tree. */
    public record Shade(Tree tree, double strength) {
        public Shade {
            Require.between("strength", strength, 0, 1);
        }

        /** Shading by a new tree that suits the scale. */
        public static Shade draw(Scale scale, double strength, Dice dice) {
            return new Shade(new RandomForms(scale, GenePool.CLASSIC, dice).tree(2), strength);
        }
    }
}
