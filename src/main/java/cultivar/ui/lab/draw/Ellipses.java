package cultivar.ui.lab.draw;

import java.util.stream.IntStream;
import java.util.List;
import cultivar.optimize.Normal;
import javafx.geometry.Point2D;

/** The outline of a mutation's distribution. */
final class Ellipses {
    /** Two standard deviations hold six children in seven. */
    private static final double DEVIATIONS = 2;

    private static final int CORNERS = 48;

    private Ellipses() {}

    /** As it is seen in the plane of one coordinate and the next. It may be as thin as a line. */
    static List<Point2D> of(Normal normal, int first) {
        double[] mean = normal.mean();
        double[][] covariance = normal.covariance();
        double across = normal.deviation(first);
        double shear = across > 0 ? covariance[first][first + 1] / across : 0;
        double up = Math.sqrt(Math.max(0, covariance[first + 1][first + 1] - shear * shear));
        return IntStream.range(0, CORNERS)
                .mapToObj(corner -> {
                    double cos = DEVIATIONS * Math.cos(2 * Math.PI * corner / CORNERS);
                    double sin = DEVIATIONS * Math.sin(2 * Math.PI * corner / CORNERS);
                    return new Point2D(mean[first] + across * cos, mean[first + 1] + shear * cos + up * sin);
                })
                .toList();
    }
}
