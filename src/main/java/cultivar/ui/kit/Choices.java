package cultivar.ui.kit;

import cultivar.genome.Genome;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;

/** A grid of pictures from which one is chosen by a click or Enter. */
public final class Choices extends TilePane {
    private static final double MARGIN = 10;
    private static final double SCROLL_BAR = 10;

    private final Darkroom darkroom;
    private final double side;

    public Choices(Darkroom darkroom, int columns, double side) {
        super(4, 4);
        this.darkroom = darkroom;
        this.side = side;
        setPrefColumns(columns);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> Arrows.move(event, getChildren()));
    }

    /** Adds a picture, with anything else that belongs between it and its name. */
    public Button add(Genome genome, String name, Runnable onChoice, Node... below) {
        PictureView picture = new PictureView(darkroom, side, side);
        picture.show(genome);
        VBox face = new VBox(4, picture);
        face.getChildren().addAll(below);
        Button button = Controls.described(Controls.styled(new Button(name, face), "choice"), name, name);
        button.setMnemonicParsing(false);
        button.setContentDisplay(ContentDisplay.TOP);
        button.setPrefWidth(side + MARGIN);
        button.setOnAction(event -> onChoice.run());
        getChildren().add(button);
        return button;
    }

    /** This grid in a pane that scrolls, with the keyboard as well. */
    public ScrollPane scrolling(double mostHeight) {
        ScrollPane pane = Controls.scrolling(this);
        pane.setMaxHeight(mostHeight);
        pane.setMinHeight(120);
        pane.setPrefViewportWidth(getPrefColumns() * (side + MARGIN + getHgap()) + SCROLL_BAR);
        addEventFilter(
                KeyEvent.KEY_RELEASED, event -> Controls.reveal(pane, ((Node) event.getTarget()).getBoundsInParent()));
        return pane;
    }
}
