package cultivar.bench;

import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** From launching the jar to pictures on the screen, which is a virtual one whose pixels are mapped from a file. */
final class StartBenchmark {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 800;
    private static final int RUNS = 7;
    private static final int PATIENCE_SECONDS = 30;

    private StartBenchmark() {}

    static void report() throws Exception {
        if (!Jar.isBuilt() || !Jar.isInstalled("Xvfb")) {
            return;
        }
        double[] first = new double[RUNS];
        double[] all = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            Path folder = Benchmarks.scratch();
            Process server = new ProcessBuilder(
                            "Xvfb",
                            "-displayfd",
                            "1",
                            "-nolisten",
                            "tcp",
                            "-fbdir",
                            folder.toString(),
                            "-screen",
                            "0",
                            WIDTH + "x" + HEIGHT + "x24")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            ProcessBuilder launch = Jar.command(List.of());
            launch.environment().put("DISPLAY", ":" + server.inputReader().readLine());
            launch.environment().put("XDG_DATA_HOME", folder.toString());
            try (FileChannel file = FileChannel.open(folder.resolve("Xvfb_screen0"))) {
                long bytes = 4L * WIDTH * HEIGHT;
                IntBuffer screen = file.map(FileChannel.MapMode.READ_ONLY, file.size() - bytes, bytes)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asIntBuffer();
                long start = System.nanoTime();
                Process studio = launch.start();
                try {
                    first[run] = awaitPictures(screen, 1, start);
                    all[run] = awaitPictures(screen, 16, start);
                } finally {
                    studio.destroyForcibly().waitFor();
                }
            } finally {
                server.destroy();
                server.waitFor();
            }
        }
        Benchmarks.say(
                "a first start: a picture after %.2f s, and all sixteen after %.2f s",
                StatUtils.percentile(first, 50), StatUtils.percentile(all, 50));
    }

    private static double awaitPictures(IntBuffer screen, int wanted, long start) throws Exception {
        while (IntStream.range(0, 16)
                        .filter(place -> holdsPicture(screen, place))
                        .count()
                < wanted) {
            if (System.nanoTime() - start > PATIENCE_SECONDS * 1e9) {
                throw new TimeoutException("the pictures did not appear");
            }
            Thread.sleep(20);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** A diagonal through the middle of a tile crosses many colours, and one through an empty place a few. */
    private static boolean holdsPicture(IntBuffer screen, int place) {
        int x = 110 + 225 * (place % 4);
        int y = 115 + 155 * (place / 4);
        return IntStream.range(0, 60)
                        .map(i -> screen.get((y + i) * WIDTH + x + i))
                        .distinct()
                        .count()
                > 4;
    }
}
