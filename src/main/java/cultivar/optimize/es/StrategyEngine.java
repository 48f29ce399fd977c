package cultivar.optimize.es;

import cultivar.optimize.AbstractEngine;
import cultivar.optimize.Scored;
import cultivar.optimize.Steps;
import cultivar.optimize.Stop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A run of an {@link EvolutionStrategy}. Its first generation is the parents themselves. */
final class StrategyEngine extends AbstractEngine<double[]> {
    private final EvolutionStrategy settings;
    private final int mixing;
    private final Chart chart;
    private final StepControl.Controller controller;
    private final RandomGenerator random;
    private final List<Individual> children = new ArrayList<>();

    /** For each child, the cost of its first parent. */
    private final double[] toBeat;

    /** Best first. */
    private List<Individual> parents = List.of();

    StrategyEngine(EvolutionStrategy settings, int mixing, Chart chart, RandomGenerator random) {
        super(
                chart.box(),
                settings.parents + settings.offspring,
                3L * chart.dimension() + settings.control.angles(chart.dimension()));
        this.settings = settings;
        this.mixing = mixing;
        this.chart = chart;
        this.random = random;
        controller = settings.control.start(chart);
        toBeat = new double[settings.offspring];
    }

    @Override
    protected List<double[]> propose() {
        children.clear();
        if (parents.isEmpty()) {
            while (children.size() < settings.parents) {
                children.add(Individual.founder(chart, settings.control.angles(chart.dimension()), random));
            }
        } else {
            List<Individual> shuffled = new ArrayList<>(parents);
            for (int k = 0; k < settings.offspring; k++) {
                for (int i = 0; i < mixing; i++) {
                    Collections.swap(shuffled, i, i + random.nextInt(shuffled.size() - i));
                }
                toBeat[k] = shuffled.get(0).cost();
                children.add(childOf(shuffled.subList(0, mixing)));
            }
        }
        return children.stream().map(child -> chart.point(child.position)).toList();
    }

    @Override
    protected List<Scored<double[]>> learn(List<Scored<double[]>> scored) {
        for (int k = 0; k < children.size(); k++) {
            children.get(k).scored = scored.get(k);
            if (!parents.isEmpty()) {
                // A tie is a success, so that steps grow on a plateau until they reach its edge.
                controller.observe(scored.get(k).cost() <= toBeat[k]);
            }
        }
        // Children come first, and so win ties: the population can drift across a plateau.
        List<Individual> pool = new ArrayList<>(children);
        for (Individual parent : parents) {
            if (settings.outlives(++parent.age)) {
                pool.add(parent);
            }
        }
        pool.sort(Comparator.comparingDouble(Individual::cost));
        parents = List.copyOf(pool.subList(0, settings.parents));
        return Individual.scores(parents);
    }

    @Override
    public Optional<Stop> stop() {
        return controller.hasConverged() ? Optional.of(Stop.CONVERGED) : Optional.empty();
    }

    @Override
    public Optional<Steps> steps() {
        return parents.stream().findFirst().map(best -> controller.current(best).steps(chart));
    }

    private Individual childOf(List<Individual> family) {
        // Angles do not average, as -179° and 179° show, so they come from one parent.
        Individual child = new Individual(
                settings.recombination.of(
                        family.stream().map(parent -> parent.position).toList(), random),
                Recombination.INTERMEDIATE.of(
                        family.stream().map(parent -> parent.sigmas).toList(), random),
                family.get(0).angles.clone());
        controller.prepare(child, random);
        child.move(random);
        chart.fold(child.position);
        return child;
    }
}
