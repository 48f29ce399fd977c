package cultivar.aesthetics;

import cultivar.genome.Genome;
import cultivar.input.BadInputException;
import cultivar.input.Require;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/** The weighted mean of some measures' scores. A measure of weight 0 is left out. */
public record Mix(Map<Measure, Double> weights) implements Fitness {
    public Mix {
        weights.forEach((measure, weight) -> Require.between("the weight of " + measure.id(), weight, 0, 1_000_000));
        Map<Measure, Double> counted = new EnumMap<>(Measure.class);
        counted.putAll(weights);
        counted.values().removeIf(weight -> weight == 0);
        if (counted.isEmpty()) {
            throw new BadInputException("at least one measure must have a weight above 0");
        }
        weights = Collections.unmodifiableMap(counted);
    }

    public static Mix only(Measure measure) {
        return new Mix(Map.of(measure, 1.0));
    }

    @Override
    public double of(Genome genome) {
        Sample sample = Sample.of(genome);
        double sum = 0;
        double total = 0;
        for (Map.Entry<Measure, Double> part : weights.entrySet()) {
            sum += part.getValue() * part.getKey().of(sample).score();
            total += part.getValue();
        }
        return sum / total;
    }
}
