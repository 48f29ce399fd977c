/** Views of a sketchbook's pictures that several tabs share, and the dialogs that export them. */
@NullMarked
package cultivar.ui.parts;

import org.jspecify.annotations.NullMarked;
