package cultivar.optimize.compare;

/**
 * How an entrant's runs stood after so many evaluations: the quartiles of their best values so far. A run that has ended
 * keeps its value. A quartile is infinite while too many runs have only failures.
 *
 * @param better the quartile on the good side of the median
 * @param targetShare the share of the {@link Contest#targets} reached, over all the runs
 */
public record Checkpoint(long evaluations, double better, double median, double worse, double targetShare) {}
