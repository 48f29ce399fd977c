package cultivar.ui.inspect;

import cultivar.genome.Colouring;
import cultivar.genome.Finish;
import cultivar.genome.Genome;
import cultivar.input.Decimals;
import cultivar.ui.kit.Controls;
import cultivar.ui.kit.Dial;
import cultivar.ui.kit.Segments;
import cultivar.ui.palette.PaletteButton;
import cultivar.ui.parts.Context;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;

/** A palette picture's gradient and its three finishes. */
final class GradientPanel extends VBox {
    private static final Finish.Bands USUAL_BANDS = new Finish.Bands(Finish.BandStyle.PAPER, 10);
    private static final Finish.Relief USUAL_RELIEF = new Finish.Relief(0.6, 0.7);
    private static final double USUAL_SHADE = 0.7;

    private final Editor editor;

    GradientPanel(Context context, Editor editor) {
        super(10);
        this.editor = editor;
        PaletteButton palette = new PaletteButton(
                context,
                false,
                chosen -> chosen.ifPresent(
                        other -> editor.apply(genome -> changed(genome, gradient -> gradient.withPalette(other)))));
        watch(gradient -> palette.show(Optional.of(gradient.palette())));
        getChildren()
                .addAll(
                        palette,
                        dial(
                                "Sweeps",
                                "How many times the picture runs through the palette",
                                new Dial.Range(1, 8, 0.1, Decimals::print),
                                gradient -> Optional.of(gradient.sweeps()),
                                Colouring.Gradient::withSweeps),
                        dial(
                                "Balance",
                                "Which end of the palette takes more room",
                                Dial.Range.percent(-1, 1),
                                gradient -> Optional.of(gradient.balance()),
                                Colouring.Gradient::withBalance),
                        bands(),
                        relief(),
                        shade(context));
    }

    private Node bands() {
        Segments<Finish.BandStyle> style = Segments.of(
                Finish.BandStyle.class,
                each -> "Draw the bands in this style",
                chosen -> apply(finish ->
                        finish.withBands(finish.bands().map(bands -> new Finish.Bands(chosen, bands.count())))));
        watch(gradient -> gradient.finish().bands().ifPresent(bands -> style.show(bands.style())));
        Dial count = finishDial(
                "Count",
                "How many bands",
                Dial.Range.whole(2, 40),
                finish -> finish.bands().map(bands -> (double) bands.count()),
                (finish, value) -> finish.withBands(
                        finish.bands().map(bands -> new Finish.Bands(bands.style(), value.intValue()))));
        return optional(
                "Contour bands",
                "Cut the picture into bands, like a map",
                Finish::bands,
                on -> apply(finish -> finish.withBands(Optional.of(USUAL_BANDS).filter(usual -> on))),
                style,
                count);
    }

    private Node relief() {
        Dial depth = finishDial(
                "Depth",
                "How high the hills are",
                Dial.Range.SHARE,
                finish -> finish.relief().map(Finish.Relief::depth),
                (finish, value) ->
                        finish.withRelief(finish.relief().map(relief -> new Finish.Relief(value, relief.gloss()))));
        Dial gloss = finishDial(
                "Gloss",
                "How bright the highlights are",
                Dial.Range.SHARE,
                finish -> finish.relief().map(Finish.Relief::gloss),
                (finish, value) ->
                        finish.withRelief(finish.relief().map(relief -> new Finish.Relief(relief.depth(), value))));
        Node relief = optional(
                "Relief",
                "Light the picture as a landscape",
                Finish::relief,
                on -> apply(
                        finish -> finish.withRelief(Optional.of(USUAL_RELIEF).filter(usual -> on))),
                depth,
                gloss);
        // A lattice's cells are flat, and have no slope to light.
        editor.watch(genome -> relief.setDisable(genome.scale().lattice()));
        return relief;
    }

    private Node shade(Context context) {
        Dial strength = finishDial(
                "Strength",
                "How dark the folds are",
                Dial.Range.SHARE,
                finish -> finish.shade().map(Finish.Shade::strength),
                (finish, value) ->
                        finish.withShade(finish.shade().map(shade -> new Finish.Shade(shade.tree(), value))));
        Consumer<Boolean> toggle = on -> editor.apply(genome -> changed(
                genome,
                gradient -> gradient.withFinish(gradient.finish()
                        .withShade(
                                on
                                        ? Optional.of(Finish.Shade.draw(
                                                genome.scale(),
                                                USUAL_SHADE,
                                                context.studio().newDice()))
                                        : Optional.empty()))));
        return optional(
                "Shading",
                "Fold the picture into pleats. Each time it is turned on, they are new",
                Finish::shade,
                toggle,
                strength);
    }

    /** A box that turns a finish on, over the controls that it then has. */
    private Node optional(
            String name, String tip, Function<Finish, Optional<?>> part, Consumer<Boolean> toggle, Node... controls) {
        CheckBox box = Controls.check(name, tip, toggle);
        watch(gradient -> {
            box.setSelected(part.apply(gradient.finish()).isPresent());
            Controls.showIf(box.isSelected(), controls);
        });
        VBox group = new VBox(8, box);
        group.getChildren().addAll(controls);
        return group;
    }

    private Dial finishDial(
            String name,
            String tip,
            Dial.Range range,
            Function<Finish, Optional<Double>> read,
            BiFunction<Finish, Double, Finish> write) {
        return dial(
                name,
                tip,
                range,
                gradient -> read.apply(gradient.finish()),
                (gradient, value) -> gradient.withFinish(write.apply(gradient.finish(), value)));
    }

    private Dial dial(
            String name,
            String tip,
            Dial.Range range,
            Function<Colouring.Gradient, Optional<Double>> read,
            BiFunction<Colouring.Gradient, Double, Colouring.Gradient> write) {
        Dial dial = LookPanel.dial(
                editor, name, tip, range, (genome, value) -> changed(genome, gradient -> write.apply(gradient, value)));
        watch(gradient -> read.apply(gradient).ifPresent(dial::show));
        return dial;
    }

    private void apply(UnaryOperator<Finish> change) {
        editor.apply(genome -> changed(genome, gradient -> gradient.withFinish(change.apply(gradient.finish()))));
    }

    private void watch(Consumer<Colouring.Gradient> listener) {
        editor.watch(genome -> {
            if (genome.colouring() instanceof Colouring.Gradient gradient) {
                listener.accept(gradient);
            }
        });
    }

    private static Genome changed(Genome genome, UnaryOperator<Colouring.Gradient> change) {
        return genome.colouring() instanceof Colouring.Gradient gradient
                ? genome.withColouring(change.apply(gradient))
                : genome;
    }
}
