package cultivar.optimize;

import cultivar.input.BadInputException;
import java.util.OptionalDouble;

/** How many evaluations a search may make, and the value, if any, that is good enough to end it sooner. */
public record Budget(long evaluations, OptionalDouble target) {
    public Budget {
        if (evaluations < 1) {
            throw new BadInputException("the budget must be at least 1 evaluation, not " + evaluations);
        }
        if (!Double.isFinite(target.orElse(0))) {
            throw new BadInputException("the target must be a finite number");
        }
    }

    public static Budget of(long evaluations) {
        return new Budget(evaluations, OptionalDouble.empty());
    }

    public Budget orTarget(double value) {
        return new Budget(evaluations, OptionalDouble.of(value));
    }
}
