/** The controls and services from which every tab is built. They know nothing of sketchbooks. */
@NullMarked
package cultivar.ui.kit;

import org.jspecify.annotations.NullMarked;
