package cultivar.render;

import cultivar.colour.Srgb;
import cultivar.formula.Expr;
import cultivar.genome.Colouring;
import cultivar.genome.Finish;
import cultivar.genome.Genome;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Holds what a genome's picture needs at every size, and adds that picture to graphs. */
final class Painter {
    private static final Table DECODED = Table.of(1024, Srgb::decode);

    private final Genome genome;

    /** The genome's trees, then its shading tree if it has one. */
    private final List<Expr> formulas = new ArrayList<>();

    private final List<Tone> tones = new ArrayList<>();

    Painter(Genome genome) {
        this.genome = genome;
        genome.trees().forEach(tree -> formulas.add(tree.formula()));
        if (genome.colouring() instanceof Colouring.Gradient gradient) {
            gradient.finish()
                    .shade()
                    .ifPresent(shade -> formulas.add(shade.tree().formula()));
        }
        Graph graph = new Graph();
        Tape.Run probe =
                new Tape(graph, fields(graph, 1).stream().map(Tone::finite).toList()).newRun();
        Tone.placeProbe(probe.x(), probe.y());
        probe.evaluate();
        for (int i = 0; i < formulas.size(); i++) {
            tones.add(new Tone(probe.output(i)));
        }
    }

    /** Red, green and blue in linear light, for a picture whose shorter side has so many pixels. */
    List<Node> paint(Graph graph, int side, int samples) {
        List<Jet> fields = fields(graph, side);
        List<Jet> toned = IntStream.range(0, fields.size())
                .mapToObj(i -> tones.get(i).apply(fields.get(i)))
                .toList();
        if (genome.colouring() instanceof Colouring.Gradient gradient) {
            return new Ramp(gradient).colour(surface(gradient.finish(), toned, 1.0 / side / samples));
        }
        Colouring.Levels levels = (Colouring.Levels) genome.colouring();
        return List.of(
                channel(toned.get(0), levels.red()),
                channel(toned.get(1), levels.green()),
                channel(toned.get(2), levels.blue()));
    }

    private List<Jet> fields(Graph graph, double side) {
        Lowering lowering = new Lowering(Plane.of(graph, side, genome.scale(), genome.symmetry()), genome.calm());
        return formulas.stream().map(lowering::field).toList();
    }

    private static Surface surface(Finish finish, List<Jet> toned, double softness) {
        Jet tone = toned.get(0);
        Surface surface = Surface.plain(tone);
        if (finish.bands().isPresent()) {
            surface = surface.banded(finish.bands().get(), tone, softness);
        }
        if (finish.relief().isPresent()) {
            surface = surface.lit(finish.relief().get(), tone);
        }
        if (finish.shade().isPresent()) {
            surface = surface.shaded(finish.shade().get(), toned.get(1), softness);
        }
        return surface;
    }

    private static Node channel(Jet tone, int level) {
        return tone.value().times(level / 255.0).lookUp(DECODED);
    }
}
