package cultivar.ui;

import cultivar.bench.Benchmarks;
import cultivar.ui.kit.PictureView;
import cultivar.ui.model.Breeding;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;

/** The live heap of the whole window as 500 generations are bred and drawn, on a display that exists only in memory. */
public final class MemoryBenchmark extends WindowFixture {
    private static final int GENERATIONS = 500;

    private MemoryBenchmark() {}

    public static void report() throws Exception {
        Map.of(
                        "glass.platform",
                        "Monocle",
                        "monocle.platform",
                        "Headless",
                        "prism.order",
                        "sw",
                        "testfx.robot",
                        "glass",
                        "testfx.headless",
                        "true")
                .forEach(System::setProperty);
        MemoryBenchmark window = new MemoryBenchmark();
        window.folder = Benchmarks.scratch();
        try {
            window.openWindow();
            window.breed();
            window.robot.interact(window.studio::close);
        } finally {
            Platform.exit();
        }
    }

    private void breed() throws TimeoutException {
        for (int generation = 2; generation <= GENERATIONS; generation++) {
            int pick = generation % 16;
            robot.interactNoWait(() -> {
                Breeding breeding = new Breeding(studio);
                breeding.toggle(studio.shown().get(pick));
                breeding.breed();
            });
            awaitGenerations(generation);
            await(() -> stage.getScene().getRoot().lookupAll("#children .picture").stream()
                    .allMatch(view -> ((PictureView) view).isFinished()));
            if (generation % 100 == 0) {
                System.gc();
                Benchmarks.say(
                        "generation %d: %.0f MB of live heap",
                        generation,
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
            }
        }
    }
}
