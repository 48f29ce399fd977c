package cultivar.optimize.ga;

import cultivar.input.BadInputException;
import cultivar.input.Names;
import cultivar.optimize.Bits;
import java.util.stream.IntStream;

/** A pattern of bits such as {@code 1##0#}, in which {@code #} matches either bit. */
public record Schema(String pattern) {
    public Schema {
        pattern = pattern.strip().replace('*', '#');
        if (!pattern.matches("[01#]+")) {
            throw new BadInputException("a schema is written with 0, 1 and #, as in 1##0#");
        }
    }

    /** How many places are fixed. */
    public int order() {
        return (int) fixed().count();
    }

    /** The distance from the first fixed place to the last. */
    public int definingLength() {
        return fixed().max().orElse(0) - fixed().min().orElse(0);
    }

    public boolean matches(Bits bits) {
        if (bits.length() != pattern.length()) {
            throw new BadInputException("the schema has " + Names.counted(pattern.length(), "place")
                    + ", but a genotype has " + bits.length());
        }
        return fixed().allMatch(i -> bits.get(i) == (pattern.charAt(i) == '1'));
    }

    /** The least chance that an instance comes through one-point crossover and bit flips at these rates. */
    public double survival(double crossoverRate, double mutationRate) {
        double cutInside = definingLength() / Math.max(1.0, pattern.length() - 1);
        return Math.max(0, 1 - crossoverRate * cutInside - order() * mutationRate);
    }

    private IntStream fixed() {
        return IntStream.range(0, pattern.length()).filter(i -> pattern.charAt(i) != '#');
    }

    /**
     * A schema's instances in one generation.
     *
     * @param bound the schema theorem's lower bound on the number expected in the next. It assumes proportional
     *     selection, one-point crossover and full replacement.
     */
    public record Count(int observed, double bound) {
        /** The bound after so many generations, if the schema kept the same advantage. */
        public double after(int generations) {
            return observed == 0 ? 0 : observed * Math.pow(bound / observed, generations);
        }
    }
}
