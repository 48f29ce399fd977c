package cultivar.render;

import java.util.function.DoubleUnaryOperator;

/** A function on 0 to 1, sampled for kernels to look up. Its length is a power of two, so a mask keeps it in bounds. */
final class Table {
    static final Table NONE = new Table(new float[1]);

    private final float[] values;

    Table(float[] values) {
        if (Integer.bitCount(values.length) != 1) {
            throw new IllegalArgumentException("a table of " + values.length + " entries");
        }
        this.values = values;
    }

    static Table of(int length, DoubleUnaryOperator function) {
        float[] values = new float[length];
        for (int i = 0; i < length; i++) {
            values[i] = (float) function.applyAsDouble(i / (length - 1.0));
        }
        return new Table(values);
    }

    float[] values() {
        return values;
    }

    int last() {
        return values.length - 1;
    }
}
