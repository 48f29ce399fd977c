/** The Lab's drawings of a search under way, one for each kind of problem. */
@NullMarked
package cultivar.ui.lab.draw;

import org.jspecify.annotations.NullMarked;
