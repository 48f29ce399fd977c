package cultivar.genome;

import cultivar.input.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Draws genes, trees and symmetries to suit a scale. The figures here were chosen by looking at contact sheets. */
final class RandomForms {
    private static final List<Operator> OPERATORS = List.of(
            Operator.ADD,
            Operator.ADD,
            Operator.SUBTRACT,
            Operator.SUBTRACT,
            Operator.MULTIPLY,
            Operator.MULTIPLY,
            Operator.MULTIPLY,
            Operator.DIVIDE);
    private static final List<Wrapper> WRAPPERS = List.of(Wrapper.SIN, Wrapper.SIN, Wrapper.ABS, Wrapper.SQRT);

    private final Scale scale;
    private final Dice dice;

    /** Genes have their features about a unit apart. This brings a few into view at any scale, and more at larger. */
    private final double frequency;

    RandomForms(Scale scale, Dice dice) {
        this.scale = scale;
        this.dice = dice;
        frequency = StrictMath.pow(Scale.MEDIUM.span() / scale.span(), 0.6);
    }

    Tree tree(int genes) {
        if (genes == 1) {
            return new Tree.Gene(dice.pick(Catalogue.classic()), frame());
        }
        int onLeft = dice.whole(1, genes - 1);
        Tree left = tree(onLeft);
        Tree right = tree(genes - onLeft);
        boolean warps = !scale.lattice() && onLeft <= 2 && unwarped(left) && unwarped(right) && dice.chance(0.4);
        Tree join = new Tree.Join(dice.pick(OPERATORS), left, right, warps ? rounded(0.15, 0.9, 1 / frequency) : 0);
        if (!dice.chance(0.25)) {
            return join;
        }
        Wrapper wrapper = dice.pick(WRAPPERS);
        return new Tree.Wrap(wrapper, wrapper == Wrapper.SIN ? dice.between(0.7, 2) : 1, join);
    }

    Frame frame() {
        if (scale.lattice()) {
            double pitch = dice.chance(0.4) ? dice.between(0.97, 1.03) : dice.between(0.04, 0.3);
            return new Frame(pitch, dice.pick(List.of(0, 0, 0, 45, 90)), 0, 0);
        }
        double rotation = dice.chance(0.35) ? 90 * dice.whole(0, 3) : dice.whole(0, 359);
        double reach = dice.chance(0.33) ? 0 : 1.6;
        return new Frame(
                rounded(0.3, 1.1, frequency), rotation, dice.between(-reach, reach), dice.between(-reach, reach));
    }

    /** The same tree with its genes a little out of register, and perhaps one of them exchanged. */
    Tree relative(Tree tree) {
        List<Tree.Gene> genes = tree.genes();
        Tree.Gene exchanged = dice.pick(genes);
        double slip = scale.lattice() ? 0.15 : 0.22;
        return tree.mapGenes(gene -> {
            Frame frame = gene.frame();
            return new Tree.Gene(
                    gene.equals(exchanged) && dice.chance(0.5) ? dice.pick(Catalogue.classic()) : gene.function(),
                    new Frame(
                            frame.frequency(),
                            frame.rotation(),
                            Decimals.tidy(frame.offsetX() + dice.between(-slip, slip)),
                            Decimals.tidy(frame.offsetY() + dice.between(-slip, slip))));
        });
    }

    Symmetry symmetry() {
        if (dice.chance(0.58)) {
            return Symmetry.NONE;
        }
        if (dice.chance(0.35)) {
            return Symmetry.MIRROR;
        }
        // Only four mirrors map a square lattice on to itself.
        return new Symmetry(scale.lattice() ? 4 : dice.whole(3, 8));
    }

    private double rounded(double least, double most, double unit) {
        return new BigDecimal(dice.between(least, most) * unit)
                .round(new MathContext(3))
                .doubleValue();
    }

    private static boolean unwarped(Tree tree) {
        return tree.joins().stream().allMatch(join -> join.warp() == 0);
    }
}
