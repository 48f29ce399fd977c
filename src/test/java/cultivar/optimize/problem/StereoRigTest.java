package cultivar.optimize.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cultivar.optimize.Budget;
import cultivar.optimize.Normal;
import cultivar.optimize.Search;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StereoRigTest {
    @Test
    void theTruePrincipalPointsGiveTheTrueCameras() {
        StereoRig rig = new StereoRig(StereoRig.LEAST_VIEWS, 0, 1);
        Point left = rig.left().principalPoint();
        Point right = rig.right().principalPoint();
        StereoRig.Calibration found =
                rig.calibration(left.x(), left.y(), right.x(), right.y()).orElseThrow();
        assertThat(new double[] {
                    found.leftFocalLength(),
                    found.rightFocalLength(),
                    found.baseline(),
                    found.barError(),
                    found.rayGap()
                })
                .containsExactly(
                        new double[] {
                            rig.left().focalLength(),
                            rig.right().focalLength(),
                            Math.sqrt(2800 * 2800 + 600 * 600 + 200 * 200),
                            0,
                            0
                        },
                        within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void noiseFreeViewsGiveBothPrincipalPointsWithinAPixel(int instance) {
        StereoRig rig = new StereoRig(30, 0, instance);
        assertThat(rig.error(rig.problem().space().guess().orElseThrow())).isGreaterThan(20);
        assertThat(rig.error(StereoRig.strategy()
                        .solve(rig.problem(), Budget.of(1500), new SplittableRandom(1))
                        .solution()))
                .isLessThan(1);
    }

    @Test
    void theSearchRegionsShrinkOntoThePrincipalPoints() {
        StereoRig rig = new StereoRig(30, 0, 1);
        Search<double[]> search =
                new Search<>(StereoRig.strategy(), rig.problem(), Budget.of(1500), new SplittableRandom(1));
        assertThat(regions(search).get(0)).allMatch(point -> point.distance(new Point(640, 480)) > 100);
        search.finish();
        assertThat(regions(search).get(0))
                .allMatch(point -> point.distance(rig.left().principalPoint()) < 1);
        assertThat(regions(search).get(1))
                .allMatch(point -> point.distance(rig.right().principalPoint()) < 1);
    }

    @Test
    void aRegionIsAContourOfItsOwnImagesDistribution() {
        double[][] covariance = {{4, 1, 0.5, 0}, {1, 3, 0, 0}, {0.5, 0, 9, -5}, {0, 0, -5, 4}};
        Normal right = new Normal(new double[] {30, 40}, new double[][] {{9, -5}, {-5, 4}});
        assertThat(StereoRig.regions(new Normal(new double[] {10, 20, 30, 40}, covariance), 2)
                        .get(1))
                .allSatisfy(point -> assertThat(right.density(point.x(), point.y()) / right.density(30, 40))
                        .isCloseTo(Math.exp(-2), within(1e-9)));
    }

    private static List<List<Point>> regions(Search<double[]> search) {
        return StereoRig.regions(search.engine().steps().orElseThrow().distribution(), 1);
    }
}
