package cultivar.optimize.compare;

import cultivar.optimize.Stop;

/**
 * One run.
 *
 * @param evaluations those that it took to succeed, or else all that it made
 * @param targetShare the share of the {@link Contest#targets} that it reached
 */
public record Trial(double best, long evaluations, boolean success, double targetShare, Stop stop) {}
