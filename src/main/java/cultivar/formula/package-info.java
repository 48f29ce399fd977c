/** Formulas of {@code x} and {@code y}: their trees, the table of primitives, parsing and printing. */
@NullMarked
package cultivar.formula;

import org.jspecify.annotations.NullMarked;
