package cultivar.genome;

import cultivar.formula.Expr;
import cultivar.formula.Primitive;
import cultivar.input.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Genes joined by operators: the part of a genome that gives a picture its form. */
public sealed interface Tree {
    int MAX_DEPTH = 200;
    /**
     * A typed formula as a tree that means the same. Its outer sums and products become joins, and a {@code sin},
     * {@code abs} or {@code sqrt} round those becomes a wrap, so that it has parts to inherit.
     */
    static Tree of(Expr formula) {
        return Grafting.tree(formula);
    }

    /** The whole tree as one formula, with every frame and warp written out. */
    default Expr formula() {
        return formulaAt(Expr.Variable.X, Expr.Variable.Y);
    }

    /** Its genes and operators as a formula, without the frames, warps and gains that make the real one hard to read. */
    default Expr outline() {
        if (this instanceof Join join) {
            return Expr.call(
                    join.operator().primitive(),
                    join.left().outline(),
                    join.right().outline());
        }
        return this instanceof Wrap wrap
                ? Expr.call(wrap.wrapper().primitive(), wrap.inner().outline())
                : ((Gene) this).function();
    }

    /** The tree's value at the given coordinates. */
    Expr formulaAt(Expr x, Expr y);

    /** Every subtree, this one included, in the order in which they are read: left side, join, right side. */
    default List<Tree> nodes() {
        List<Tree> nodes = new ArrayList<>();
        collect(this, nodes);
        return nodes;
    }

    default List<Gene> genes() {
        return nodesOf(Gene.class);
    }

    /** Whether any of its genes is locked. */
    default boolean holdsLock() {
        return genes().stream().anyMatch(Gene::locked);
    }

    default List<Join> joins() {
        return nodesOf(Join.class);
    }

    /** This tree with the subtree at {@code index} of {@link #nodes} replaced. */
    default Tree with(int index, Tree replacement) {
        if (this instanceof Join join) {
            int own = join.left().nodes().size();
            if (index != own) {
                return index < own
                        ? join.withSides(join.left().with(index, replacement), join.right())
                        : join.withSides(join.left(), join.right().with(index - own - 1, replacement));
            }
        } else if (this instanceof Wrap wrap && index > 0) {
            return wrap.withInner(wrap.inner().with(index - 1, replacement));
        }
        return replacement;
    }

    /** This tree with every gene changed, from left to right. */
    default Tree mapGenes(UnaryOperator<Gene> change) {
        if (this instanceof Join join) {
            return join.withSides(join.left().mapGenes(change), join.right().mapGenes(change));
        }
        return this instanceof Wrap wrap ? wrap.withInner(wrap.inner().mapGenes(change)) : change.apply((Gene) this);
    }

    private <T extends Tree> List<T> nodesOf(Class<T> kind) {
        return nodes().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private static void collect(Tree tree, List<Tree> nodes) {
        if (tree instanceof Join join) {
            collect(join.left(), nodes);
            nodes.add(join);
            collect(join.right(), nodes);
        } else {
            nodes.add(tree);
            if (tree instanceof Wrap wrap) {
                collect(wrap.inner(), nodes);
            }
        }
    }

    /** A small formula, seen through its own frame. No way of breeding changes or drops one that is locked. */
    record Gene(Expr function, Frame frame, boolean locked) implements Tree {
        public Gene(Expr function, Frame frame) {
            this(function, frame, false);
        }

        @Override
        public Expr formulaAt(Expr x, Expr y) {
            return frame.apply(function, x, y);
        }

        public Gene withFrame(Frame other) {
            return new Gene(function, other, locked);
        }

        public Gene withFunction(Expr other) {
            return new Gene(other, frame, locked);
        }

        public Gene withLocked(boolean other) {
            return new Gene(function, frame, other);
        }
    }

    /**
     * Two subtrees and the operator between them. With a {@code warp} other than 0, the right side is evaluated that
     * far from the point, in the direction given by the left side's value.
     */
    record Join(Operator operator, Tree left, Tree right, double warp) implements Tree {
        public Join {
            Require.between("warp", warp, 0, 1e9);
        }

        @Override
        public Expr formulaAt(Expr x, Expr y) {
            Expr first = left.formulaAt(x, y);
            Expr second = warp == 0
                    ? right.formulaAt(x, y)
                    : right.formulaAt(pushed(x, Primitive.COS, first), pushed(y, Primitive.SIN, first));
            return Expr.call(operator.primitive(), first, second);
        }

        public Join withOperator(Operator other) {
            return new Join(other, left, right, warp);
        }

        public Join withSides(Tree otherLeft, Tree otherRight) {
            return new Join(operator, otherLeft, otherRight, warp);
        }

        private Expr pushed(Expr coordinate, Primitive component, Expr angle) {
            return Expr.call(Primitive.ADD, coordinate, Frame.times(warp, Expr.call(component, angle)));
        }
    }

    /** A function of a subtree's value times {@code gain}. */
    record Wrap(Wrapper wrapper, double gain, Tree inner) implements Tree {
        public Wrap {
            Require.between("gain", gain, -1e9, 1e9);
        }

        @Override
        public Expr formulaAt(Expr x, Expr y) {
            return Expr.call(wrapper.primitive(), Frame.times(gain, inner.formulaAt(x, y)));
        }

        public Wrap withInner(Tree other) {
            return new Wrap(wrapper, gain, other);
        }
    }
}
