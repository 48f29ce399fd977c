package cultivar.ui.lab.draw;

import cultivar.optimize.Box;
import cultivar.ui.lab.model.Recording;
import cultivar.ui.lab.model.Words;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;

/** Points of any dimension, each as a line through its coordinates. */
final class Profiles extends Exhibit<double[]> {
    private static final int MOST_COORDINATES = 100;
    private static final int MOST_LINES = 16;

    private final Box box;
    private final int shown;

    Profiles(Box box, Color colour) {
        super(colour);
        this.box = box;
        shown = Math.min(MOST_COORDINATES, box.dimension());
    }

    @Override
    public String key(Recording<double[]> recording) {
        return "Each faint line is a child, drawn through " + (shown < box.dimension() ? "its first " + shown : "its")
                + " coordinates, and the coloured one is the best so far. With 2 dimensions you see the landscape.";
    }

    @Override
    void paint(Ink ink, Rectangle2D room, Moment<double[]> now) {
        double margin = 16 * ink.size();
        Rectangle2D plot = new Rectangle2D(
                2.5 * margin,
                margin,
                Math.max(1, room.getWidth() - 3 * margin),
                Math.max(1, room.getHeight() - 3 * margin));
        int every = (int) Math.ceil(shown * 30 * ink.size() / plot.getWidth());
        for (int i = 0; i < shown; i += every) {
            ink.line(List.of(place(plot, i, 0), place(plot, i, 1)), 1, Ink.RAISED);
            ink.text("x" + (i + 1), place(plot, i, 0).add(0, margin), TextAlignment.CENTER, 11, Ink.GREY);
        }
        for (double share : new double[] {0, 0.5, 1}) {
            ink.text(
                    Words.number(box.at(0, share)),
                    new Point2D(6, place(plot, 0, share).getY()),
                    TextAlignment.LEFT,
                    11,
                    Ink.GREY);
        }
        now.frame().ifPresent(frame -> {
            frame.children().stream()
                    .limit(MOST_LINES)
                    .forEach(child -> ink.line(profile(plot, child), 1, Ink.faint(Color.WHITE, 0.25)));
            ink.line(profile(plot, frame.best()), 2.5, colour);
            ink.beads(profile(plot, frame.best()), shown > 30 ? 1.5 : 4, colour);
        });
    }

    /** A single coordinate makes a short level line. */
    private List<Point2D> profile(Rectangle2D plot, double[] point) {
        List<Point2D> places = IntStream.range(0, shown)
                .mapToObj(i -> place(plot, i, (point[i] - box.lower(i)) / box.width(i)))
                .toList();
        return shown > 1
                ? places
                : List.of(places.get(0).add(-30, 0), places.get(0).add(30, 0));
    }

    private Point2D place(Rectangle2D plot, int coordinate, double share) {
        return new Point2D(
                plot.getMinX() + (coordinate + 0.5) / shown * plot.getWidth(),
                plot.getMaxY() - share * plot.getHeight());
    }
}
