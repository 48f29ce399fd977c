package cultivar.ui.inspect;

import cultivar.formula.Expr;
import cultivar.genome.Family;
import cultivar.genome.Genome;
import cultivar.genome.Site;
import cultivar.genome.Tree;
import cultivar.ui.kit.Choices;
import cultivar.ui.kit.Segments;
import cultivar.ui.parts.Context;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** Shows the picture with each gene of a family in one place, to choose from. */
final class GenePicker {
    private GenePicker() {}

    static void open(Context context, Editor editor, Genome genome, Site site) {
        Tree.Gene old = (Tree.Gene) site.node();
        Choices choices = new Choices(context.darkroom(), 7, 124);
        Consumer<Family> show = family -> {
            choices.getChildren().clear();
            for (Expr function : family.genes()) {
                UnaryOperator<Genome> swap = stored -> site.replace(stored, old.withFunction(function));
                choices.add(swap.apply(genome), function.toString(), () -> {
                            context.overlays().close();
                            editor.apply(swap);
                        })
                        .pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), function.equals(old.function()));
            }
        };
        Segments<Family> families =
                new Segments<>(List.of(Family.values()), Family::title, family -> "Genes of this family", show);
        Family own = Stream.of(Family.values())
                .filter(family -> family.genes().contains(old.function()))
                .findFirst()
                .orElse(Family.CLASSIC);
        families.show(own);
        show.accept(own);
        ScrollPane pane = choices.scrolling(560);
        pane.setPrefHeight(500);
        context.overlays()
                .dialog(
                        "Swap a gene",
                        new VBox(12, families, pane),
                        choices.getChildren().get(0));
    }
}
