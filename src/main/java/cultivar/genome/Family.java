package cultivar.genome;

import cultivar.formula.Expr;
import cultivar.input.Names;
import cultivar.input.Texts;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A catalogue of genes that share a look. Each is a text file of formulas, named after its constant. */
public enum Family {
    CLASSIC("Classic"),
    POLAR("Polar and spiral"),
    NOISE("Fractal noise"),
    CELLS("Cells"),
    TILES("Tiles"),
    JULIA("Julia sets");

    private static final Map<Family, List<Expr>> GENES = new ConcurrentHashMap<>();

    private final String title;

    Family(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public List<Expr> genes() {
        return GENES.computeIfAbsent(
                this,
                family -> Texts.resource(Family.class, Names.of(family) + ".txt")
                        .lines()
                        .map(Expr::parse)
                        .toList());
    }
}
