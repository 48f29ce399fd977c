package cultivar.ui;

import cultivar.bench.Benchmarks;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;

/** How evenly the Lab draws while it plays, and the live heap after its longest run, on a display that exists only in memory. */
public final class LabBenchmark extends WindowFixture {
    private static final int SECONDS = 8;

    private LabBenchmark() {}

    public static void report() throws Exception {
        LabBenchmark window = new LabBenchmark();
        window.measure(window::play);
    }

    private Void play() throws Exception {
        click("Lab");
        for (String card : List.of(
                "The 1/5 rule", "Selection pressure", "Travelling salesman", "Stereo calibration", "Match a picture")) {
            click("Lessons");
            click(card);
            frames(card);
        }
        click("Lessons");
        click("Selection pressure");
        click("Add an engine");
        fill("Evaluations", "2000000");
        robot.type(KeyCode.ENTER);
        frames("Four engines of 2,000,000 evaluations");
        Button end = named("To the end", Button.class);
        while (!texts(".position").get(0).startsWith("2,000,000 of")) {
            Thread.sleep(1000);
            robot.interact(end::fire);
        }
        System.gc();
        Benchmarks.say(
                "after them: %.0f MB of live heap",
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
        return null;
    }

    private void frames(String name) throws InterruptedException {
        List<Long> times = new ArrayList<>();
        AnimationTimer clock = new AnimationTimer() {
            @Override
            public void handle(long now) {
                times.add(System.nanoTime());
            }
        };
        robot.interact(clock::start);
        Thread.sleep(1000L * SECONDS);
        robot.interact(clock::stop);
        double[] gaps = IntStream.range(1, times.size())
                .mapToDouble(i -> (times.get(i) - times.get(i - 1)) / 1e6)
                .sorted()
                .toArray();
        Benchmarks.say(
                "%s: %.0f ms between frames at the median, %.0f at the 95th percentile, %.0f at most",
                name, gaps[gaps.length / 2], gaps[gaps.length * 95 / 100], gaps[gaps.length - 1]);
    }
}
