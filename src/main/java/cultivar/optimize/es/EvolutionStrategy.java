package cultivar.optimize.es;

import cultivar.input.BadInputException;
import cultivar.input.Require;
import cultivar.optimize.AbstractEngine;
import cultivar.optimize.Algorithm;
import cultivar.optimize.Engine;
import cultivar.optimize.Space;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/**
 * The classic (μ/ρ, λ) and (μ/ρ + λ) strategies, and those between. By default it is a comma strategy, with
 * intermediate recombination of all parents and n self-adapting step sizes. Immutable; each setter gives a changed copy.
 */
public final class EvolutionStrategy implements Algorithm<double[]> {
    private static final int IMMORTAL = Integer.MAX_VALUE;

    final int parents;
    final int offspring;
    int maxAge = 1;
    Recombination recombination = Recombination.INTERMEDIATE;
    StepControl control = StepControl.nSigmas(StepControl.FLOOR);
    private OptionalInt mixing = OptionalInt.empty();
    private OptionalDouble sigma = OptionalDouble.empty();

    /** 15 parents and 100 offspring. */
    public EvolutionStrategy() {
        this(15, 100);
    }

    /** μ parents have λ offspring in each generation. */
    public EvolutionStrategy(int parents, int offspring) {
        Require.between("parents", parents, 1, AbstractEngine.MAX_POPULATION);
        Require.between("offspring", offspring, 1, AbstractEngine.MAX_POPULATION);
        this.parents = parents;
        this.offspring = offspring;
    }

    /** The (1+1) strategy, with the 1/5 rule over a window of ten. */
    public static EvolutionStrategy onePlusOne() {
        return new EvolutionStrategy(1, 1).plus().steps(StepControl.oneFifth(10, 0.82));
    }

    /** Parents compete with their offspring for as long as they are good enough. */
    public EvolutionStrategy plus() {
        return maxAge(IMMORTAL);
    }

    /** κ, the most generations for which a member may be a parent. 1 is the comma strategy. */
    public EvolutionStrategy maxAge(int generations) {
        Require.between("the maximum age", generations, 1, IMMORTAL);
        return with(copy -> copy.maxAge = generations);
    }

    /** ρ, the parents of each child. The default is all of them, or one under the 1/5 rule. */
    public EvolutionStrategy mixing(int count) {
        Require.between("mixing, being at most the parents,", count, 1, parents);
        return with(copy -> copy.mixing = OptionalInt.of(count));
    }

    public EvolutionStrategy recombination(Recombination kind) {
        return with(copy -> copy.recombination = kind);
    }

    public EvolutionStrategy steps(StepControl kind) {
        return with(copy -> copy.control = kind);
    }

    /** The first step size. The default is 0.1 of the box's width. */
    public EvolutionStrategy sigma(double first) {
        return with(copy -> copy.sigma = Chart.checkedStep(first));
    }

    @Override
    public Engine<double[]> start(Space<double[]> space, RandomGenerator random) {
        if (maxAge == 1 && offspring <= parents) {
            throw new BadInputException("a comma strategy needs more offspring than parents, or it selects nothing");
        }
        if (maxAge != IMMORTAL && offspring < parents) {
            throw new BadInputException("with a maximum age, there must be as many offspring as parents to replace");
        }
        int rho = mixing.orElse(control.needsOneParent() ? 1 : parents);
        if (control.needsOneParent() && rho > 1) {
            throw new BadInputException("the 1/5 rule compares a child with its one parent, so mixing must be 1");
        }
        return new StrategyEngine(this, rho, new Chart(space, sigma, 0.1), random);
    }

    boolean outlives(int age) {
        return maxAge == IMMORTAL || age < maxAge;
    }

    private EvolutionStrategy with(Consumer<EvolutionStrategy> change) {
        EvolutionStrategy copy = new EvolutionStrategy(parents, offspring);
        copy.maxAge = maxAge;
        copy.recombination = recombination;
        copy.control = control;
        copy.mixing = mixing;
        copy.sigma = sigma;
        change.accept(copy);
        return copy;
    }
}
