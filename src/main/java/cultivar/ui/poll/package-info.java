/** The Poll tab, from which the artist holds a class poll on the open generation. */
@NullMarked
package cultivar.ui.poll;

import org.jspecify.annotations.NullMarked;
