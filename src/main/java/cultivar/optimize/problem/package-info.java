/** Problems with known answers, on which to try and compare engines. */
@NullMarked
package cultivar.optimize.problem;

import org.jspecify.annotations.NullMarked;
