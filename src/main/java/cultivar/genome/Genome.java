package cultivar.genome;

import cultivar.colour.Palette;
import cultivar.formula.Expr;
import cultivar.formula.Primitive;
import cultivar.input.BadInputException;
import cultivar.input.Names;
import cultivar.input.Require;
import java.util.ArrayList;
import java.util.List;

/**
 * Everything needed to draw a picture, at any size.
 *
 * @param trees one tree for palette colouring; red, green and blue for RGB
 * @param calm whether waves fade out where they grow too fine to see, as they do beside a pole
 * @param step the size of the steps by which it is refined, which evolves with it and changes no pixel
 */
public record Genome(
        List<Tree> trees, Scale scale, Symmetry symmetry, boolean calm, Colouring colouring, View view, double step) {
    public static final double FIRST_STEP = 0.15;

    static final double LEAST_STEP = 0.01;
    static final double MOST_STEP = 1;

    public Genome {
        Require.between("step", step, LEAST_STEP, MOST_STEP);
        trees = List.copyOf(trees);
        if (trees.size() != colouring.kind().trees()) {
            throw new BadInputException(Names.of(colouring.kind()) + " colouring needs "
                    + colouring.kind().trees() + " trees, not " + trees.size());
        }
        List<Tree> all = new ArrayList<>(trees);
        if (colouring instanceof Colouring.Gradient gradient) {
            gradient.finish().shade().ifPresent(shade -> all.add(shade.tree()));
        }
        Limits.check(all);
    }

    public Genome(List<Tree> trees, Scale scale, Symmetry symmetry, boolean calm, Colouring colouring) {
        this(trees, scale, symmetry, calm, colouring, View.HOME, FIRST_STEP);
    }

    /** A formula drawn just as it is, in a palette. */
    public static Genome of(Expr formula, Scale scale, Palette palette) {
        return new Genome(
                List.of(Tree.of(formula)),
                scale,
                Symmetry.NONE,
                false,
                new Colouring.Gradient(palette, 1, 0, Finish.NONE));
    }

    /** The genes of all its trees, in tree order. A finish's shading tree counts as colouring, and is left out. */
    public List<Tree.Gene> genes() {
        return trees.stream().flatMap(tree -> tree.genes().stream()).toList();
    }

    /** The operators of all its trees, in tree order. */
    public List<Operator> operators() {
        return trees.stream()
                .flatMap(tree -> tree.joins().stream())
                .map(Tree.Join::operator)
                .toList();
    }

    /** The tree as one formula; for RGB, the mean of the three. */
    public Expr formula() {
        Expr sum = trees.stream()
                .map(Tree::formula)
                .reduce((a, b) -> Expr.call(Primitive.ADD, a, b))
                .orElseThrow();
        return trees.size() == 1 ? sum : Expr.call(Primitive.DIVIDE, sum, Expr.number(trees.size()));
    }

    public Genome withTrees(List<Tree> others) {
        return withColouring(others, colouring);
    }

    public Genome withTree(int index, Tree other) {
        List<Tree> others = new ArrayList<>(trees);
        others.set(index, other);
        return withTrees(others);
    }

    public Genome withScale(Scale other) {
        return new Genome(trees, other, symmetry, calm, colouring, view, step);
    }

    public Genome withSymmetry(Symmetry other) {
        return new Genome(trees, scale, other, calm, colouring, view, step);
    }

    public Genome withCalm(boolean other) {
        return new Genome(trees, scale, symmetry, other, colouring, view, step);
    }

    /** This genome with other colouring of the same kind. */
    public Genome withColouring(Colouring other) {
        return withColouring(trees, other);
    }

    public Genome withView(View other) {
        return new Genome(trees, scale, symmetry, calm, colouring, other, step);
    }

    Genome withColouring(List<Tree> otherTrees, Colouring other) {
        return new Genome(otherTrees, scale, symmetry, calm, other, view, step);
    }

    Genome withStep(double other) {
        return new Genome(trees, scale, symmetry, calm, colouring, view, other);
    }
}
