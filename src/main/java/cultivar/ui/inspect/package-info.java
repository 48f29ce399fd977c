/** The Inspector tab: one picture large, with its genes, its look and its formula open to editing. */
@NullMarked
package cultivar.ui.inspect;

import org.jspecify.annotations.NullMarked;
