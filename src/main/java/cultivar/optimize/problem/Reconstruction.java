package cultivar.optimize.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/** Rebuilds the bar in space from two images of its ends, in closed form, given the principal points. */
final class Reconstruction {
    private final List<Point> left;
    private final List<Point> right;

    /** F, with {@code rightᵀ F left = 0} for the two images of any point. It does not depend on the guess. */
    private final DMatrixRMaj fundamental;

    Reconstruction(List<Point> left, List<Point> right) {
        this.left = left;
        this.right = right;
        fundamental = eightPoint(left, right);
    }

    Optional<StereoRig.Calibration> from(Point leftCentre, Point rightCentre) {
        DMatrixRMaj centred = between(camera(1, rightCentre), fundamental, camera(1, leftCentre));
        double leftFocal = focalLength(centred);
        double rightFocal = focalLength(CommonOps_DDRM.transpose(centred, null));
        if (!Double.isFinite(leftFocal + rightFocal) || leftFocal * rightFocal == 0) {
            return Optional.empty();
        }
        Factors essential =
                Factors.of(between(camera(rightFocal, rightCentre), fundamental, camera(leftFocal, leftCentre)));
        List<Point> leftRays = rays(left, leftCentre, leftFocal);
        List<Point> rightRays = rays(right, rightCentre, rightFocal);
        // Of the four poses that the essential matrix allows, one has the bar in front of both cameras.
        return Stream.of(1, -1)
                .flatMap(twist -> Stream.of(1, -1).map(side -> new Pose(essential, twist, side)))
                .filter(pose -> pose.meet(leftRays.get(0), rightRays.get(0)).inFront)
                .findFirst()
                .map(pose -> measured(pose, leftRays, rightRays, leftFocal, rightFocal));
    }

    private static StereoRig.Calibration measured(
            Pose pose, List<Point> leftRays, List<Point> rightRays, double leftFocal, double rightFocal) {
        double[] lengths = new double[leftRays.size() / 2];
        double gaps = 0;
        for (int view = 0; view < lengths.length; view++) {
            Meeting one = pose.meet(leftRays.get(2 * view), rightRays.get(2 * view));
            Meeting other = pose.meet(leftRays.get(2 * view + 1), rightRays.get(2 * view + 1));
            lengths[view] = one.place.distance(other.place);
            gaps += one.gap * one.gap + other.gap * other.gap;
        }
        // So far the cameras stand 1 apart.
        double scale = StereoRig.BAR * lengths.length / Arrays.stream(lengths).sum();
        double errors = Arrays.stream(lengths)
                .map(length -> Math.pow(scale * length - StereoRig.BAR, 2))
                .sum();
        return new StereoRig.Calibration(
                leftFocal,
                rightFocal,
                scale,
                Math.sqrt(errors / lengths.length),
                scale * Math.sqrt(gaps / leftRays.size()));
    }

    /** Hartley's normalised eight-point algorithm. */
    private static DMatrixRMaj eightPoint(List<Point> left, List<Point> right) {
        Point middle = new Point(StereoRig.WIDTH / 2.0, StereoRig.HEIGHT / 2.0);
        double spread = StereoRig.HEIGHT / 4.0;
        List<Point> a = rays(left, middle, spread);
        List<Point> b = rays(right, middle, spread);
        DMatrixRMaj equations = new DMatrixRMaj(a.size(), 9);
        Arrays.setAll(equations.data, k -> coordinates(b.get(k / 9))[k % 9 / 3] * coordinates(a.get(k / 9))[k % 3]);
        DMatrixRMaj least = CommonOps_DDRM.extractColumn(Factors.of(equations).v, 8, null);
        Factors full = Factors.of(DMatrixRMaj.wrap(3, 3, least.data));
        full.w.set(2, 2, 0);
        DMatrixRMaj singular = CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(full.u, full.w, null), full.v, null);
        DMatrixRMaj normalise = camera(1 / spread, middle.times(-1 / spread));
        return between(normalise, singular, normalise);
    }

    /** Bougnoux's formula for the first camera's focal length, with both principal points at the origin. */
    private static double focalLength(DMatrixRMaj f) {
        Point epipole = column(f, 0).cross(column(f, 1));
        Point across = new Point(-epipole.y(), epipole.x(), 0);
        double x = across.dot(column(f, 0));
        double y = across.dot(column(f, 1));
        return Math.sqrt(-across.dot(column(f, 2)) * f.get(2, 2) / (x * f.get(2, 0) + y * f.get(2, 1)));
    }

    private static List<Point> rays(List<Point> image, Point centre, double focalLength) {
        return image.stream()
                .map(point ->
                        new Point((point.x() - centre.x()) / focalLength, (point.y() - centre.y()) / focalLength, 1))
                .toList();
    }

    private static DMatrixRMaj camera(double focalLength, Point centre) {
        return new DMatrixRMaj(new double[][] {{focalLength, 0, centre.x()}, {0, focalLength, centre.y()}, {0, 0, 1}});
    }

    /** {@code aᵀ m b}. */
    private static DMatrixRMaj between(DMatrixRMaj a, DMatrixRMaj m, DMatrixRMaj b) {
        return CommonOps_DDRM.mult(CommonOps_DDRM.multTransA(a, m, null), b, null);
    }

    private static Point column(DMatrixRMaj matrix, int column) {
        return new Point(matrix.get(0, column), matrix.get(1, column), matrix.get(2, column));
    }

    private static double[] coordinates(Point point) {
        return new double[] {point.x(), point.y(), point.z()};
    }

    /** A singular value decomposition, largest first. */
    private record Factors(DMatrixRMaj u, DMatrixRMaj w, DMatrixRMaj v) {
        static Factors of(DMatrixRMaj matrix) {
            SingularValueDecomposition_F64<DMatrixRMaj> svd =
                    DecompositionFactory_DDRM.svd(matrix.numRows, matrix.numCols, true, true, true);
            svd.decompose(matrix);
            Factors factors = new Factors(svd.getU(null, false), svd.getW(null), svd.getV(null, false));
            SingularOps_DDRM.descendingOrder(factors.u, false, factors.w, factors.v, false);
            return factors;
        }
    }

    /** The right camera as the left one sees it: its place, and the three axes that its own map to. */
    private static final class Pose {
        private final Point place;
        private final List<Point> own;
        private final List<Point> seen;

        Pose(Factors essential, int twist, int side) {
            Point u1 = column(essential.u, 0);
            Point u2 = column(essential.u, 1);
            Point v1 = column(essential.v, 0);
            Point v2 = column(essential.v, 1);
            place = v1.cross(v2).times(side);
            own = List.of(u1, u2, u1.cross(u2));
            seen = List.of(v2.times(twist), v1.times(-twist), v1.cross(v2));
        }

        /** Where two rays pass nearest to each other. */
        Meeting meet(Point a, Point rightRay) {
            Point b = seen.get(0)
                    .times(own.get(0).dot(rightRay))
                    .plus(seen.get(1).times(own.get(1).dot(rightRay)))
                    .plus(seen.get(2).times(own.get(2).dot(rightRay)));
            Point normal = a.cross(b);
            double alongA = place.cross(b).dot(normal) / normal.dot(normal);
            double alongB = place.cross(a).dot(normal) / normal.dot(normal);
            Point onA = a.times(alongA);
            Point onB = place.plus(b.times(alongB));
            return new Meeting(onA.plus(onB).times(0.5), onA.distance(onB), alongA > 0 && alongB > 0);
        }
    }

    private record Meeting(Point place, double gap, boolean inFront) {}
}
