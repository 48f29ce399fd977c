package cultivar.bench;

import cultivar.Samples;
import cultivar.formula.Expr;
import cultivar.formula.Primitive;
import cultivar.genome.Scale;
import cultivar.input.Names;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Whole runs of {@code render}: against Evolvotron on one formula, and a poster in a small heap. */
final class ProcessBenchmark {
    /** The formula of the other benchmarks, in the five operations that both programs have. */
    private static final String FORMULA = "sin(x*x+y*y)*(cos(x*y)+sin(y*y/x))+sin(cos(x+y))*(sin(x*y*x)+cos(y*x*y))";

    private static final String PEER = "evolvotron_render";

    private ProcessBenchmark() {}

    static void report() throws Exception {
        if (!Jar.isBuilt()) {
            return;
        }
        Path folder = Benchmarks.scratch();
        if (Jar.isInstalled(PEER)) {
            race(folder);
        }
        Path poster = folder.resolve("poster.png");
        ProcessBuilder render =
                Jar.command(List.of("-Xmx256m"), "render", "gallery/delft.json", "--size", 16_384, "--out", poster);
        double seconds = Benchmarks.medianSeconds(1, () -> Jar.run(render))[0];
        Benchmarks.say("a 16,384 px poster under -Xmx256m: %.0f s, %.0f MB", seconds, Files.size(poster) / 1e6);
        Files.delete(poster);
    }

    private static void race(Path folder) throws Exception {
        Path theirs = folder.resolve("theirs.png");
        Path plain = folder.resolve("plain.png");
        ProcessBuilder peer = new ProcessBuilder(PEER, "--size", "2048x2048", "--multisample", "3", theirs.toString())
                .redirectInput(Files.writeString(folder.resolve("formula.xml"), document())
                        .toFile());
        double[] seconds = Benchmarks.medianSeconds(
                3,
                () -> Jar.run(peer),
                () -> Jar.run(render(plain, "--plain")),
                () -> Jar.run(render(folder.resolve("coloured.png"), "--scale=medium")));
        Benchmarks.say("%s: %.1f s", PEER, seconds[0]);
        Benchmarks.say(
                "render --plain: %.2f s, %.1f times as fast; the pictures differ by %.2f of 255 on average",
                seconds[1], seconds[0] / seconds[1], Samples.distance(Samples.pixels(theirs), Samples.pixels(plain)));
        Benchmarks.say("render in colour: %.2f s, %.1f times as fast", seconds[2], seconds[0] / seconds[2]);
    }

    private static ProcessBuilder render(Path png, String option) {
        return Jar.command(
                List.of(),
                "render",
                "--formula",
                FORMULA,
                option,
                "--size",
                2048,
                "--samples",
                3,
                "--force",
                "--out",
                png);
    }

    /** Its top function scales the plane by one matrix and the colours by another. */
    private static String document() {
        String top = function("Top", diagonal(Scale.MEDIUM.span() / 2) + diagonal(2) + translate(Expr.parse(FORMULA)));
        return """
                <?xml version="1.0"?>
                <evolvotron-image-function version="0.7.1" zsweep="sinusoidal" projection="planar">
                """ + top + "</evolvotron-image-function>";
    }

    private static String translate(Expr formula) {
        if (formula instanceof Expr.Call call) {
            String name = Names.capitalised(Names.of((Primitive) call.callee()));
            String inputs =
                    call.arguments().stream().map(ProcessBenchmark::translate).collect(Collectors.joining());
            return call.arguments().size() == 2
                    ? function(name, inputs)
                    : function("ComposePair", inputs + function(name, ""));
        }
        // Its values are triples, so a coordinate is a transform that copies one axis to all three.
        double x = formula == Expr.Variable.X ? 1 : 0;
        return function("Transform", numbers(0, 0, 0, x, x, x, 1 - x, 1 - x, 1 - x, 0, 0, 0));
    }

    private static String diagonal(double factor) {
        return numbers(0, 0, 0, factor, 0, 0, 0, factor, 0, 0, 0, factor);
    }

    private static String numbers(double... values) {
        return DoubleStream.of(values).mapToObj(value -> "<p>" + value + "</p>").collect(Collectors.joining());
    }

    private static String function(String type, String content) {
        return "<f><type>Function" + type + "</type>" + content + "</f>";
    }
}
