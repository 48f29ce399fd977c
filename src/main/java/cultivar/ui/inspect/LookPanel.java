package cultivar.ui.inspect;

import cultivar.genome.Colouring;
import cultivar.genome.Genome;
import cultivar.genome.Look;
import cultivar.genome.Symmetry;
import cultivar.input.Decimals;
import cultivar.ui.kit.ColouringField;
import cultivar.ui.kit.Controls;
import cultivar.ui.kit.Dial;
import cultivar.ui.kit.ScaleField;
import cultivar.ui.kit.Segments;
import cultivar.ui.parts.Context;
import java.util.List;
import java.util.function.BiFunction;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;

/** A picture's scale, symmetry and colouring. */
final class LookPanel extends VBox {
    private final Context context;
    private final Editor editor;

    LookPanel(Context context, Editor editor) {
        super(12);
        this.context = context;
        this.editor = editor;
        ScaleField scale = new ScaleField(
                chosen -> editor.apply(genome -> genome.withScale(chosen)),
                context.studio().notices()::fail);
        Dial mirrors = dial(
                editor,
                "Mirrors",
                "Symmetry: none, one upright mirror, or a kaleidoscope",
                new Dial.Range(0, Symmetry.MOST_MIRRORS, 1, value -> value == 0 ? "none" : Decimals.print(value)),
                (genome, value) -> genome.withSymmetry(new Symmetry(value.intValue())));
        CheckBox calm = Controls.check(
                "Calm fine waves",
                "Fade waves where they grow too fine to see. Turn it off to zoom in on them",
                on -> editor.apply(genome -> genome.withCalm(on)));
        Segments<Colouring.Kind> kind = ColouringField.create(this::setKind);
        Node gradient = new GradientPanel(context, editor);
        Node levels = levels();
        getStyleClass().add("section");
        getChildren()
                .addAll(
                        Controls.field("Scale", scale),
                        mirrors,
                        calm,
                        Controls.field("Colouring", kind),
                        gradient,
                        levels);
        editor.watch(genome -> {
            scale.show(genome.scale());
            mirrors.show(genome.symmetry().mirrors());
            calm.setSelected(genome.calm());
            calm.setDisable(genome.scale().lattice());
            kind.show(genome.colouring().kind());
            Controls.showIf(genome.colouring().kind() == Colouring.Kind.PALETTE, gradient);
            Controls.showIf(genome.colouring().kind() == Colouring.Kind.RGB, levels);
        });
    }

    /** A dial whose change is shown while it is dragged, and stored when it is let go. */
    static Dial dial(
            Editor editor, String name, String tip, Dial.Range range, BiFunction<Genome, Double, Genome> change) {
        return new Dial(name, tip, range, value -> editor.apply(genome -> change.apply(genome, value)))
                .whileDragged(value -> editor.preview(genome -> change.apply(genome, value)));
    }

    private void setKind(Colouring.Kind kind) {
        editor.apply(genome -> genome.colouring().kind() == kind
                ? genome
                : Look.DEFAULT
                        .withColouring(kind)
                        .recolour(genome, context.studio().newDice()));
    }

    private Node levels() {
        VBox dials = new VBox(10);
        List<String> names = List.of("Red", "Green", "Blue");
        for (int i = 0; i < names.size(); i++) {
            int channel = i;
            Dial dial = dial(
                    editor,
                    names.get(i),
                    "The brightest that this channel gets",
                    Dial.Range.whole(0, 255),
                    (genome, value) -> genome.withColouring(
                            ((Colouring.Levels) genome.colouring()).with(channel, value.intValue())));
            editor.watch(genome -> dial.show(
                    genome.colouring() instanceof Colouring.Levels levels
                            ? levels.all().get(channel)
                            : 0));
            dials.getChildren().add(dial);
        }
        return dials;
    }
}
