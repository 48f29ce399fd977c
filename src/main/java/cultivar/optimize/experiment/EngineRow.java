package cultivar.optimize.experiment;

import cultivar.input.BadInputException;
import cultivar.optimize.Algorithm;
import cultivar.optimize.BitStrings;
import cultivar.optimize.Box;
import cultivar.optimize.Budget;
import cultivar.optimize.Space;
import java.util.List;
import java.util.function.BiFunction;

/** An engine's entry, and how to make it. */
record EngineRow(Entry entry, Maker maker) {
    /** Makes an algorithm whose solutions are those of the space. */
    @FunctionalInterface
    interface Maker {
        Algorithm<?> make(Settings settings, Space<?> space, Budget budget);
    }

    static EngineRow onBox(
            String name,
            String summary,
            BiFunction<Settings, Box, Algorithm<double[]>> maker,
            Parameter... parameters) {
        return new EngineRow(new Entry(name, summary, List.of(parameters)), (settings, space, budget) -> {
            if (space instanceof Box box) {
                return maker.apply(settings, box);
            }
            throw new BadInputException(name + " searches real numbers, and this problem is of "
                    + (space instanceof BitStrings ? "bits" : "permutations") + "; use ga or random");
        });
    }
}
