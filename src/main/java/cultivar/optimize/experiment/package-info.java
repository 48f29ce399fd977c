/** Engines and problems chosen by name, as the command line and the window choose them, and runs made in parallel. */
@NullMarked
package cultivar.optimize.experiment;

import org.jspecify.annotations.NullMarked;
