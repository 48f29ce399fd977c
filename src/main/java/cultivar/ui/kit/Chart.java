package cultivar.ui.kit;

import cultivar.input.Decimals;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.VPos;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;

/** Lines, dots and bars on one pair of linear axes. */
public final class Chart extends Drawing {
    /** Colours for series that are told apart with any kind of colour vision. */
    public static final List<Color> COLOURS =
            List.of(ACCENT, Color.web("#56b4e9"), Color.web("#e886b7"), Color.web("#e9e9eb"));

    private static final Insets FRAME = new Insets(10, 14, 40, 54);

    private String xTitle = "";
    private String yTitle = "";
    private List<Series> all = List.of();
    private Axis across = Axis.over(new double[0], 1);
    private Axis up = across;

    public void show(String xName, String yName, List<Series> series) {
        xTitle = xName;
        yTitle = yName;
        all = List.copyOf(series);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("A chart of " + yName + " against " + xName);
        requestLayout();
    }

    @Override
    protected void paint(GraphicsContext pen) {
        List<Point2D> reach = all.stream().flatMap(Series::reach).toList();
        across = Axis.over(reach.stream().mapToDouble(Point2D::getX).toArray(), (int) (getWidth() / 55));
        up = Axis.over(reach.stream().mapToDouble(Point2D::getY).toArray(), (int) (getHeight() / 42));
        axes(pen);
        all.forEach(series -> plot(pen, series));
    }

    private void axes(GraphicsContext pen) {
        pen.setFont(Font.font("Inter", 11));
        pen.setFill(QUIET);
        pen.setStroke(RULE);
        pen.setTextBaseline(VPos.CENTER);
        pen.setTextAlign(TextAlignment.RIGHT);
        for (double tick : up.ticks()) {
            pen.strokeLine(x(across.least()), Math.floor(y(tick)) + 0.5, x(across.most()), Math.floor(y(tick)) + 0.5);
            pen.fillText(Decimals.print(tick), FRAME.getLeft() - 6, y(tick));
        }
        pen.setTextAlign(TextAlignment.CENTER);
        for (double tick : across.ticks()) {
            pen.fillText(Decimals.print(tick), x(tick), y(up.least()) + 12);
        }
        pen.fillText(xTitle, (x(across.least()) + x(across.most())) / 2, getHeight() - 9);
        pen.rotate(-90);
        pen.fillText(yTitle, -(y(up.least()) + y(up.most())) / 2, 10);
        pen.rotate(90);
    }

    private void plot(GraphicsContext pen, Series series) {
        double[] xs =
                series.points().stream().mapToDouble(point -> x(point.getX())).toArray();
        double[] ys =
                series.points().stream().mapToDouble(point -> y(point.getY())).toArray();
        pen.setFill(series.colour());
        pen.setStroke(series.colour());
        pen.setLineJoin(StrokeLineJoin.ROUND);
        pen.setLineWidth(series.kind() == Kind.LINE ? 2 : 1.2);
        pen.setLineDashes(series.kind() == Kind.DASHES ? new double[] {3, 4} : new double[0]);
        double dot = xs.length > 40 ? 3.5 : 7;
        double bar = 0.7 * (x(1) - x(0));
        switch (series.kind()) {
            case LINE, DASHES -> pen.strokePolyline(xs, ys, xs.length);
            case DOTS ->
                IntStream.range(0, xs.length).forEach(i -> pen.fillOval(xs[i] - dot / 2, ys[i] - dot / 2, dot, dot));
            case BARS ->
                IntStream.range(0, xs.length)
                        .forEach(
                                i -> pen.fillRect(xs[i] - bar / 2, Math.min(ys[i], y(0)), bar, Math.abs(y(0) - ys[i])));
            case EXTENT -> {}
        }
    }

    private double x(double value) {
        return FRAME.getLeft() + across.share(value) * (getWidth() - FRAME.getLeft() - FRAME.getRight());
    }

    private double y(double value) {
        return FRAME.getTop() + (1 - up.share(value)) * (getHeight() - FRAME.getTop() - FRAME.getBottom());
    }

    /** How a series is drawn. */
    public enum Kind {
        LINE,
        DASHES,
        DOTS,
        /** Standing on 0, a unit apart. */
        BARS,
        /** Not drawn: the axes only make room for it. */
        EXTENT
    }

    /** Points that are drawn alike. */
    public record Series(Kind kind, Color colour, List<Point2D> points) {
        private Stream<Point2D> reach() {
            return kind == Kind.BARS
                    ? points.stream().flatMap(top -> Stream.of(top.add(0.5, 0), new Point2D(top.getX() - 0.5, 0)))
                    : points.stream();
        }
    }
}
