/**
 * Numeric optimisation by evolution. A {@link cultivar.optimize.Problem} is a space and an objective. An {@link
 * cultivar.optimize.Algorithm} holds settings, and starts an {@link cultivar.optimize.Engine}, which is driven by ask
 * and tell: by a {@link cultivar.optimize.Search}, or by the caller's own loop.
 *
 * <p>The algorithms are in {@code es} and {@code ga}. Bad settings throw {@link IllegalArgumentException} before
 * anything is evaluated.
 */
@NullMarked
package cultivar.optimize;

import org.jspecify.annotations.NullMarked;
