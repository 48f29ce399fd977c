package cultivar.genome;

import cultivar.colour.Palette;
import cultivar.formula.Expr;
import cultivar.formula.Primitive;
import cultivar.input.BadInputException;
import cultivar.input.Names;
import java.util.ArrayList;
import java.util.List;

/**
 * Everything needed to draw a picture, at any size.
 *
 * @param trees one tree for palette colouring; red, green and blue for RGB
 * @param calm whether waves fade out where they grow too fine to see, as they do beside a pole
 */
public record Genome(List<Tree> trees, Scale scale, Symmetry symmetry, boolean calm, Colouring colouring) {
    public Genome {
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

    /** A formula drawn just as it is, in a palette. */
    public static Genome of(Expr formula, Scale scale, Palette palette) {
        return new Genome(
                List.of(new Tree.Gene(formula, Frame.IDENTITY)),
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
        return new Genome(others, scale, symmetry, calm, colouring);
    }

    public Genome withScale(Scale other) {
        return new Genome(trees, other, symmetry, calm, colouring);
    }

    /** This genome with other colouring of the same kind. */
    public Genome withColouring(Colouring other) {
        return new Genome(trees, scale, symmetry, calm, other);
    }
}
