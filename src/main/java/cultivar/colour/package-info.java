/** Colours and palettes: sRGB, the OKLab space in which gradients blend, and palette files. */
@NullMarked
package cultivar.colour;

import org.jspecify.annotations.NullMarked;
