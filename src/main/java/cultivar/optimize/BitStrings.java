package cultivar.optimize;

import cultivar.input.Require;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** All strings of so many bits. */
public record BitStrings(int dimension) implements Space<Bits> {
    public static final int MAX_DIMENSION = 1_000_000;

    public BitStrings {
        Require.between("the number of bits", dimension, 1, MAX_DIMENSION);
    }

    @Override
    public Bits random(RandomGenerator random) {
        return Bits.random(dimension, random);
    }

    /** The share of bits that differ. */
    @Override
    public double distance(Bits a, Bits b) {
        return a.xor(b).count() / (double) dimension;
    }

    @Override
    public Bits copy(Bits bits) {
        return bits;
    }

    @Override
    public List<Number> numbers(Bits bits) {
        return IntStream.range(0, dimension)
                .<Number>mapToObj(i -> bits.get(i) ? 1 : 0)
                .toList();
    }
}
