/**
 * Genetic algorithms, put together from parts. {@code G} is the type of the genotypes and {@code S} that of the
 * solutions which they code, so the compiler refuses an operator that does not fit the coding.
 */
@NullMarked
package cultivar.optimize.ga;

import org.jspecify.annotations.NullMarked;
