/** The Breed tab: a generation to pick from, its parents, and the settings. */
@NullMarked
package cultivar.ui.breed;

import org.jspecify.annotations.NullMarked;
