/** Choosing, importing and editing palettes. */
@NullMarked
package cultivar.ui.palette;

import org.jspecify.annotations.NullMarked;
