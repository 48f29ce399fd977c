package cultivar.optimize;

import java.util.List;

/**
 * How an engine mutates, for drawing. Where each member has steps of its own, these are the best member's.
 *
 * @param distribution where candidates fall, in the problem's units, before the bounds turn them back
 * @param size the global step size σ, or the root mean square of a member's step sizes
 * @param stepPath the evolution path that steers σ; empty if the engine has none
 * @param covariancePath the evolution path that shapes the covariance, in units of σ; likewise
 */
public record Steps(Normal distribution, double size, List<Double> stepPath, List<Double> covariancePath) {
    public Steps {
        stepPath = List.copyOf(stepPath);
        covariancePath = List.copyOf(covariancePath);
    }
}
