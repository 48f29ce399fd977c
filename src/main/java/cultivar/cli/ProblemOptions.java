package cultivar.cli;

import cultivar.formula.FormulaException;
import cultivar.formula.Objective;
import cultivar.input.BadInputException;
import cultivar.input.Decimals;
import cultivar.optimize.Box;
import cultivar.optimize.Problem;
import cultivar.optimize.experiment.Catalogue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The problem that a command searches: one from the catalogue, or a typed formula. */
final class ProblemOptions {
    @Option(names = "--problem", paramLabel = "P", description = "One of the problems below.")
    private @Nullable String name;

    @Option(
            names = "--formula",
            paramLabel = "F",
            description = "Or a formula in x1 to xN to minimise. It needs --dim and --bounds.")
    private @Nullable String formula;

    @Option(names = "--dim", paramLabel = "N", description = "How many coordinates, bits or items.")
    private @Nullable Integer dimension;

    @Option(names = "--bounds", paramLabel = "LO:HI", description = "The bounds of every coordinate.")
    private @Nullable String bounds;

    @Option(names = "--shift", description = "Move a test function's minimum to a random place.")
    private boolean shift;

    @Option(names = "--rotate", description = "Turn a test function about its minimum.")
    private boolean rotate;

    @Option(
            names = "--instance",
            paramLabel = "I",
            description = "Which shift and rotation (default: 1). The seed does not change them.")
    private @Nullable Integer instance;

    Problem<?> problem() {
        if (name != null && formula == null) {
            return named(name);
        }
        if (name != null || formula == null) {
            throw new BadInputException("give either --problem or --formula");
        }
        if (dimension == null || bounds == null) {
            throw new BadInputException("--formula needs --dim and --bounds, as in --dim 2 --bounds -5:5");
        }
        if (shift || rotate || instance != null) {
            throw new BadInputException(
                    "--shift, --rotate and --instance are for the test functions, not for --formula");
        }
        double[] ends = ends(bounds);
        Box box = Box.cube(dimension, ends[0], ends[1]);
        try {
            return Problem.minimise(box, Objective.parse(formula, dimension));
        } catch (FormulaException e) {
            throw e.in("--formula");
        }
    }

    private Problem<?> named(String name) {
        Map<String, String> settings = new HashMap<>();
        if (dimension != null) {
            settings.put("dim", dimension.toString());
        }
        if (bounds != null) {
            double[] ends = ends(bounds);
            settings.put("lower", Decimals.print(ends[0]));
            settings.put("upper", Decimals.print(ends[1]));
        }
        if (shift) {
            settings.put("shift", "yes");
        }
        if (rotate) {
            settings.put("rotate", "yes");
        }
        if (instance != null) {
            settings.put("instance", instance.toString());
        }
        return Catalogue.problem(name, settings).value();
    }

    private static double[] ends(String bounds) {
        List<OptionalDouble> ends = Stream.of(bounds.replace('−', '-').split(":", -1))
                .map(Decimals::parse)
                .toList();
        if (ends.size() != 2 || !ends.stream().allMatch(end -> Double.isFinite(end.orElse(Double.NaN)))) {
            throw new BadInputException("--bounds takes two numbers and a colon, as in -5:5.5, not '" + bounds + "'");
        }
        return ends.stream().mapToDouble(OptionalDouble::orElseThrow).toArray();
    }
}
