package cultivar.optimize;

/** Why a search ended. */
public enum Stop {
    /** A value was at least as good as the target. */
    TARGET,
    /** Every evaluation was spent. */
    BUDGET,
    /** The steps became too small to matter. */
    CONVERGED,
    /** The best costs of many generations were the same to twelve digits. */
    FLAT,
    /** The costs went on varying, and no longer fell. */
    STAGNATED,
    /** The distribution became so thin that double precision could not follow it. */
    ILL_CONDITIONED,
    /** The steps grew without end: the objective may have no minimum. */
    DIVERGED
}
