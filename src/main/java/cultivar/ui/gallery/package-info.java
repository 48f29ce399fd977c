/** The Gallery tab: the starred pictures, their titles, and their export. */
@NullMarked
package cultivar.ui.gallery;

import org.jspecify.annotations.NullMarked;
