package cultivar.optimize;

import java.util.Arrays;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A generator that gives the draws it was told to, whatever their kind. */
public final class Script implements RandomGenerator {
    private final PrimitiveIterator.OfDouble draws;

    private Script(DoubleStream draws) {
        this.draws = draws.iterator();
    }

    public static Script of(double... draws) {
        return new Script(Arrays.stream(draws));
    }

    public static Script joining(double[]... parts) {
        return new Script(Stream.of(parts).flatMapToDouble(Arrays::stream));
    }

    /** The draw from which {@link Bits#random} makes this short string. */
    public static double drawFor(String bits) {
        return Integer.parseInt(new StringBuilder(bits).reverse().toString(), 2);
    }

    @Override
    public double nextDouble() {
        return draws.nextDouble();
    }

    @Override
    public double nextGaussian() {
        return nextDouble();
    }

    @Override
    public long nextLong() {
        return (long) nextDouble();
    }

    @Override
    public int nextInt(int bound) {
        return Objects.checkIndex((int) nextDouble(), bound);
    }

    @Override
    public boolean nextBoolean() {
        return nextDouble() != 0;
    }
}
