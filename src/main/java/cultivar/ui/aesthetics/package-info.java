/** The Aesthetics tab: measures and their working, breeding by them, the artist against them, and the learned taste. */
@NullMarked
package cultivar.ui.aesthetics;

import org.jspecify.annotations.NullMarked;
