/** The studio's window. Each tab has a package below this one; only these packages use JavaFX. */
@NullMarked
package cultivar.ui;

import org.jspecify.annotations.NullMarked;
