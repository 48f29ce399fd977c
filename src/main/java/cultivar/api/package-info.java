/**
 * Cultivar's pictures, for other programs: see {@link cultivar.api.Artwork}.
 *
 * <p>This package and {@code cultivar.optimize} are the Java API, as {@code docs/api.md} sets out. Classes elsewhere are
 * public only so that Cultivar's own packages can reach them.
 */
@NullMarked
package cultivar.api;

import org.jspecify.annotations.NullMarked;
