/** The command line: one small class for each command. The only package that prints or exits. */
@NullMarked
package cultivar.cli;

import org.jspecify.annotations.NullMarked;
