package cultivar.optimize.compare;

import java.util.function.DoubleConsumer;

/** Adds up work from many threads, and reports each thousandth of the whole. */
final class Meter {
    private static final int STEPS = 1000;

    private final double whole;
    private final DoubleConsumer progress;
    private double done;
    private int reported;

    Meter(double whole, DoubleConsumer progress) {
        this.whole = whole;
        this.progress = progress;
    }

    synchronized void add(double work) {
        done += work;
        int step = (int) Math.min(STEPS, STEPS * (done / whole));
        if (step > reported) {
            reported = step;
            progress.accept((double) step / STEPS);
        }
    }
}
