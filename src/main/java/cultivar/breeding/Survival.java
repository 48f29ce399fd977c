package cultivar.breeding;

/** How an automatic run chooses its next parents. */
public enum Survival {
    /** The best of each family, which keeps every line of descent alive. */
    FAMILY,
    /** The best overall, which climbs faster and soon leaves only cousins. */
    OVERALL
}
