package cultivar.ui.lab;

import java.util.function.DoubleConsumer;
import javafx.animation.AnimationTimer;

/** Tells how many seconds have passed, about thirty times a second, for as long as it is on. */
final class Ticker extends AnimationTimer {
    /** Twice as often would double the drawing, and generations would look no smoother. */
    private static final double SHORTEST = 0.028;

    /** After a stall, things go on from where they were. */
    private static final double LONGEST = 0.2;

    private final DoubleConsumer tick;
    private boolean on;
    private long last;

    Ticker(DoubleConsumer tick) {
        this.tick = tick;
    }

    void setOn(boolean wanted) {
        if (wanted && !on) {
            last = System.nanoTime();
            start();
        } else if (!wanted) {
            stop();
        }
        on = wanted;
    }

    @Override
    public void handle(long pulse) {
        long now = System.nanoTime();
        double seconds = (now - last) / 1e9;
        if (seconds >= SHORTEST) {
            last = now;
            tick.accept(Math.min(LONGEST, seconds));
        }
    }
}
