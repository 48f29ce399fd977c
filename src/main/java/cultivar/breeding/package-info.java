/** The (λ,μ) loop with a person as the fitness function: screening, selection, and the record of every generation. */
@NullMarked
package cultivar.breeding;

import org.jspecify.annotations.NullMarked;
