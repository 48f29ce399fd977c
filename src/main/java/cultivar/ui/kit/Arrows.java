package cultivar.ui.kit;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;

/** Moves the keyboard's focus among tiles by where they lie. */
public final class Arrows {
    private Arrows() {}

    /** Left and right go in reading order; up and down go to the nearest tile in the next row. */
    public static void move(KeyEvent event, List<Node> tiles) {
        int at = IntStream.range(0, tiles.size())
                .filter(i -> tiles.get(i).isFocused())
                .findFirst()
                .orElse(-1);
        if (at < 0 || !event.getCode().isNavigationKey()) {
            return;
        }
        Node from = tiles.get(at);
        Node to =
                switch (event.getCode()) {
                    case LEFT -> tiles.get(Math.max(0, at - 1));
                    case RIGHT -> tiles.get(Math.min(tiles.size() - 1, at + 1));
                    case UP -> nearest(from, tiles, -1);
                    case DOWN -> nearest(from, tiles, 1);
                    case HOME -> tiles.get(0);
                    case END -> tiles.get(tiles.size() - 1);
                    default -> from;
                };
        to.requestFocus();
        event.consume();
    }

    private static Node nearest(Node from, List<Node> tiles, int downwards) {
        double x = from.getBoundsInParent().getCenterX();
        return tiles.stream()
                .filter(tile -> (tile.getLayoutY() - from.getLayoutY()) * downwards > 0)
                .min(Comparator.comparingDouble((Node tile) -> tile.getLayoutY() * downwards)
                        .thenComparingDouble(
                                tile -> Math.abs(tile.getBoundsInParent().getCenterX() - x)))
                .orElse(from);
    }
}
