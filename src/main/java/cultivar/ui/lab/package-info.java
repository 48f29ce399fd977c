/** The Lab tab, where the numeric engines are watched and compared. */
@NullMarked
package cultivar.ui.lab;

import org.jspecify.annotations.NullMarked;
