package cultivar.ui.lab.draw;

import cultivar.optimize.Bits;
import cultivar.optimize.ga.Schema;
import cultivar.ui.lab.model.Recording;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;

/** A generation of bit strings, one to a row. A schema's instances stand out in colour. */
final class BitRows extends Exhibit<Bits> {
    private static final int MOST_BITS = 200;
    private static final int MOST_ROWS = 100;

    BitRows(Color colour) {
        super(colour);
    }

    @Override
    public String key(Recording<Bits> recording) {
        return "Each row is a child, with its ones lit"
                + (recording.trial().problem().space().dimension() > MOST_BITS
                        ? " in its first " + MOST_BITS + " bits"
                        : "")
                + ", and the fittest are on top."
                + (recording.trial().experiment().schema().isEmpty()
                        ? ""
                        : " Coloured rows are instances of the schema.");
    }

    @Override
    void paint(Ink ink, Rectangle2D room, Moment<Bits> now) {
        Optional<Schema> schema = now.recording()
                .trial()
                .schema(now.lane())
                .filter(pattern -> pattern.pattern().length()
                        == now.recording().trial().problem().space().dimension());
        now.frame().ifPresent(frame -> {
            List<Bits> rows = Stream.concat(
                            frame.children().stream(),
                            frame.children().isEmpty() ? Stream.of(frame.best()) : Stream.empty())
                    .limit(MOST_ROWS)
                    .sorted(Comparator.comparingInt(Bits::count).reversed())
                    .toList();
            int bits = Math.min(MOST_BITS, frame.best().length());
            // Short strings are set in columns, or their bits would be slivers.
            int columns = (int)
                    Math.max(1, Math.round(Math.sqrt(room.getWidth() / room.getHeight() * rows.size() / (bits + 2))));
            int each = (rows.size() + columns - 1) / columns;
            double margin = 10;
            double gutter = 0.03 * room.getWidth();
            double width = (room.getWidth() - 2 * margin + gutter) / columns;
            double height = (room.getHeight() - 2 * margin) / each;
            for (int i = 0; i < rows.size(); i++) {
                Bits row = rows.get(i);
                int column = i / each;
                boolean lit = schema.map(pattern -> pattern.matches(row)).orElse(true);
                row(
                        ink,
                        row,
                        bits,
                        new Rectangle2D(
                                margin + column * width,
                                margin + (i % each) * height,
                                Math.max(1, width - gutter),
                                height),
                        lit ? colour : Color.gray(0.42));
            }
        });
    }

    private static void row(Ink ink, Bits row, int bits, Rectangle2D room, Color lit) {
        double cell = room.getWidth() / bits;
        double gap = Math.min(cell, room.getHeight()) > 5 ? 1 : 0;
        double top = Math.rint(room.getMinY());
        double height = Math.max(0, Math.rint(room.getMaxY()) - top - gap);
        ink.box(new Rectangle2D(Math.rint(room.getMinX()), top, Math.rint(room.getWidth()) - gap, height), Ink.RAISED);
        for (int bit = 0; bit < bits; bit++) {
            if (row.get(bit)) {
                double left = Math.rint(room.getMinX() + bit * cell);
                ink.box(
                        new Rectangle2D(left, top, Math.rint(room.getMinX() + (bit + 1) * cell) - left - gap, height),
                        lit);
            }
        }
    }
}
