package cultivar.render;

import cultivar.formula.Expr;
import cultivar.genome.Colouring;
import cultivar.genome.Genome;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Holds what a genome's picture needs at every size, and adds that picture to graphs. */
final class Painter {

    private final Genome genome;

    /** The genome's trees, then its shading tree if it has one. */
    private final List<Expr> formulas = new ArrayList<>();

    private final List<Tone> tones = new ArrayList<>();

    private final Colours colours;

    Painter(Genome genome) {
        this.genome = genome;
        colours = genome.colouring() instanceof Colouring.Levels levels
                ? new Channels(levels)
                : new Ramp((Colouring.Gradient) genome.colouring());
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
        return colours.paint(toned, 1.0 / side / samples);
    }

    private List<Jet> fields(Graph graph, double side) {
        Lowering lowering = new Lowering(Plane.of(graph, side, genome.scale(), genome.symmetry()), genome.calm());
        return formulas.stream().map(lowering::field).toList();
    }
}
