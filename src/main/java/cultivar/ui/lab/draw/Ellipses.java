package cultivar.ui.lab.draw;

import cultivar.optimize.Normal;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;

/** The outline of a mutation's distribution. */
final class Ellipses {
    /** Two standard deviations hold six children in seven. */
    private static final double DEVIATIONS = 2;

    private static final int CORNERS = 48;

    private Ellipses() {}

    /** For two coordinates. It may be as thin as a line. */
    static List<Point2D> of(Normal normal) {
        double[] mean = normal.mean();
        double[][] covariance = normal.covariance();
        double across = normal.deviation(0);
        double shear = across > 0 ? covariance[0][1] / across : 0;
        double up = Math.sqrt(Math.max(0, covariance[1][1] - shear * shear));
        return IntStream.range(0, CORNERS)
                .mapToObj(corner -> {
                    double cos = DEVIATIONS * Math.cos(2 * Math.PI * corner / CORNERS);
                    double sin = DEVIATIONS * Math.sin(2 * Math.PI * corner / CORNERS);
                    return new Point2D(mean[0] + across * cos, mean[1] + shear * cos + up * sin);
                })
                .toList();
    }
}
