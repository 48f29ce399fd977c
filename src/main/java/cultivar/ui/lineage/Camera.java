package cultivar.ui.lineage;

import java.util.DoubleSummaryStatistics;

/** Which part of the family tree is seen, and how large. */
final class Camera {
    /** A thumbnail's side and a column's width, in rows. */
    static final double THUMBNAIL = 0.88;

    static final double COLUMN = 1.45;

    private static final double LEAST_ZOOM = 0.5;
    private static final double MOST_ZOOM = 420;
    private static final double LEGIBLE = 36;
    private static final double AMPLE = 130;
    private static final double MARGIN = 0.7;

    private double zoom = 110;
    private double left;
    private double top;

    /** The height of a row on the screen. */
    double zoom() {
        return zoom;
    }

    double x(double column) {
        return left + column * COLUMN * zoom;
    }

    double y(double row) {
        return top + row * zoom;
    }

    int columnAt(double x) {
        return (int) Math.round((x - left) / COLUMN / zoom);
    }

    double rowAt(double y) {
        return (y - top) / zoom;
    }

    void pan(double right, double down) {
        left += right;
        top += down;
    }

    /** Zooms about a point of the screen. */
    void magnify(double factor, double x, double y) {
        double allowed = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor)) / zoom;
        left = x + (left - x) * allowed;
        top = y + (top - y) * allowed;
        zoom *= allowed;
    }

    /** Shows the whole tree, or if it need not be {@code whole}, as much as can be seen well. */
    void fit(FamilyTree tree, double width, double height, boolean whole) {
        DoubleSummaryStatistics rows =
                tree.places().stream().mapToDouble(FamilyTree.Place::row).summaryStatistics();
        if (rows.getCount() > 0) {
            double across = width / ((tree.columns() - 1) * COLUMN + 2 * MARGIN);
            double down = height / (rows.getMax() - rows.getMin() + 2 * MARGIN);
            double wanted = whole ? Math.min(across, down) : Math.max(LEGIBLE, Math.min(down, Math.max(across, AMPLE)));
            zoom = Math.max(LEAST_ZOOM, Math.min(2 * AMPLE, wanted));
            left = width / 2 - (tree.columns() - 1) * COLUMN * zoom / 2;
            top = height / 2 - (rows.getMin() + rows.getMax()) * zoom / 2;
        }
    }

    /** Moves no further than is needed to show a picture. */
    void reveal(FamilyTree.Place place, double width, double height) {
        pan(shift(x(place.column()), width), shift(y(place.row()), height));
    }

    private double shift(double at, double length) {
        double margin = Math.min(length / 2, MARGIN * zoom);
        return Math.max(margin, Math.min(length - margin, at)) - at;
    }
}
