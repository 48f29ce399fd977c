/** The Lineage tab: the family tree of a sketchbook, and what changed at each step. */
@NullMarked
package cultivar.ui.lineage;

import org.jspecify.annotations.NullMarked;
