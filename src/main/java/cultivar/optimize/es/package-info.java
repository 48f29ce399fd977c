/**
 * Engines that take normally distributed steps through a {@link cultivar.optimize.Box}: CMA-ES, the classic evolution
 * strategies and evolutionary programming. A step size is in the units of the box's widest coordinate, and narrower
 * coordinates take steps in proportion.
 */
@NullMarked
package cultivar.optimize.es;

import org.jspecify.annotations.NullMarked;
