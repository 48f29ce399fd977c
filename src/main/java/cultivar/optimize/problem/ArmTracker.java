package cultivar.optimize.problem;

import cultivar.optimize.Algorithm;
import cultivar.optimize.Box;
import cultivar.optimize.Budget;
import cultivar.optimize.Problem;
import cultivar.optimize.Scored;
import cultivar.optimize.Search;
import cultivar.optimize.es.CmaEs;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Keeps an arm on a target that moves, among obstacles that move. After each change it searches from the pose that it
 * has, so the arm moves little; where that fails, it tries afresh from elsewhere, and in the end gives up.
 *
 * <p>{@link #follow} may be called from any thread, and {@link #step} from one at a time.
 */
public final class ArmTracker {
    private static final int ATTEMPTS = 12;

    /** Even a target that is plainly out of reach is worth stretching for. */
    private static final int HOPELESS_ATTEMPTS = 2;

    private static final int EVALUATIONS_A_JOINT = 400;

    /** In degrees. */
    private static final double GENTLE_STEP = 2.5;

    private final Algorithm<double[]> first;
    private final Algorithm<double[]> later;
    private final RandomGenerator random;
    private volatile RobotArm wanted;
    private RobotArm arm;
    private double[] angles;
    private Search<double[]> search;
    private int attempt;
    private long evaluations;

    /** Tracks by CMA-ES, with small steps at first. */
    public ArmTracker(RobotArm arm, RandomGenerator random) {
        this(arm, new CmaEs().restarts(0).sigma(GENTLE_STEP), new CmaEs().restarts(0), random);
    }

    public ArmTracker(RobotArm arm, Algorithm<double[]> algorithm, RandomGenerator random) {
        this(arm, algorithm, algorithm, random);
    }

    private ArmTracker(RobotArm arm, Algorithm<double[]> first, Algorithm<double[]> later, RandomGenerator random) {
        this.first = first;
        this.later = later;
        this.random = random;
        this.wanted = arm;
        this.arm = arm;
        angles = fitted(new double[0], arm.box());
        search = begin(arm, angles, 0);
    }

    /** Changes the target, the obstacles or the arm itself, from the next step on. */
    public void follow(RobotArm changed) {
        wanted = changed;
    }

    /** Runs a generation, unless the target is reached or given up, and says how things stand. */
    public State step() {
        RobotArm latest = wanted;
        if (!latest.equals(arm)) {
            arm = latest;
            angles = fitted(angles, arm.box());
            attempt = 0;
            evaluations = 0;
            search = begin(arm, angles, attempt);
        }
        if (searching()) {
            long before = search.evaluations();
            boolean more = search.step();
            evaluations += search.evaluations() - before;
            Scored<double[]> best = search.best().orElseThrow();
            if (best.cost() < arm.problem().value(angles)) {
                angles = best.solution();
            }
            if (!more) {
                search = begin(arm, angles, ++attempt);
            }
        }
        return new State(arm, arm.pose(angles), searching(), evaluations);
    }

    private boolean searching() {
        return arm.pose(angles).verdict() != RobotArm.Verdict.REACHED
                && attempt < (arm.obstruction().isEmpty() ? ATTEMPTS : HOPELESS_ATTEMPTS);
    }

    private Search<double[]> begin(RobotArm scene, double[] pose, int number) {
        Box box = number < HOPELESS_ATTEMPTS ? scene.box().startingAt(pose) : scene.box();
        return new Search<>(
                number == 0 ? first : later,
                Problem.minimise(box, scene.problem().objective()),
                Budget.of((long) EVALUATIONS_A_JOINT * box.dimension()),
                random);
    }

    private static double[] fitted(double[] angles, Box box) {
        return IntStream.range(0, box.dimension())
                .mapToDouble(i -> box.clamp(i, i < angles.length ? angles[i] : 0))
                .toArray();
    }

    /**
     * How things stand.
     *
     * @param pose the best since the last change; once the search is over, its verdict is the last word
     * @param evaluations since the last change
     */
    public record State(RobotArm arm, RobotArm.Pose pose, boolean searching, long evaluations) {}
}
