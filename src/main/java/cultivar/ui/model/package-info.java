/** The studio's state and actions. Nothing here touches a control, so plain unit tests cover it. */
@NullMarked
package cultivar.ui.model;

import org.jspecify.annotations.NullMarked;
