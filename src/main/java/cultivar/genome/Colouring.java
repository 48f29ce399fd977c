package cultivar.genome;

import cultivar.colour.Palette;
import cultivar.input.Require;
import java.util.List;

/** How the tones of a genome's trees become colours. */
public sealed interface Colouring {
    Kind kind();

    /** The kinds of colouring, and how many trees each needs. */
    enum Kind {
        PALETTE(1),
        RGB(3);

        private final int trees;

        Kind(int trees) {
            this.trees = trees;
        }

        public int trees() {
            return trees;
        }
    }

    /**
     * One tree's tone looks up a palette.
     *
     * @param sweeps how many times the tone runs through the palette, turning back at each end
     * @param balance from -1, where the palette's first colours take most room, to 1, where its last ones do
     */
    record Gradient(Palette palette, double sweeps, double balance, Finish finish) implements Colouring {
        public Gradient {
            Require.between("sweeps", sweeps, 1, 16);
            Require.between("balance", balance, -1, 1);
        }

        @Override
        public Kind kind() {
            return Kind.PALETTE;
        }

        public Gradient withPalette(Palette other) {
            return new Gradient(other, sweeps, balance, finish);
        }

        public Gradient withSweeps(double other) {
            return new Gradient(palette, other, balance, finish);
        }

        public Gradient withBalance(double other) {
            return new Gradient(palette, sweeps, other, finish);
        }

        public Gradient withFinish(Finish other) {
            return new Gradient(palette, sweeps, balance, other);
        }
    }

    /** The classic form: a tree for each channel, whose tone is scaled by that channel's level. */
    record Levels(int red, int green, int blue) implements Colouring {
        public Levels {
            Require.between("the red level", red, 0, 255);
            Require.between("the green level", green, 0, 255);
            Require.between("the blue level", blue, 0, 255);
        }

        @Override
        public Kind kind() {
            return Kind.RGB;
        }

        /** Red, green and blue. */
        public List<Integer> all() {
            return List.of(red, green, blue);
        }

        public Levels with(int channel, int level) {
            return new Levels(channel == 0 ? level : red, channel == 1 ? level : green, channel == 2 ? level : blue);
        }
    }
}
