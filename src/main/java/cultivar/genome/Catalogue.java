package cultivar.genome;

import cultivar.formula.Expr;
import cultivar.input.Texts;
import java.util.List;

/** The classic genes: small formulas of trigonometry, {@code abs} and {@code sqrt}. */
public final class Catalogue {
    private static final List<Expr> CLASSIC = Texts.resource(Catalogue.class, "genes.txt")
            .lines()
            .map(Expr::parse)
            .toList();

    private Catalogue() {}

    public static List<Expr> classic() {
        return CLASSIC;
    }
}
