/** What every reader of users' input shares: one way to decode text, and one way to refuse it. */
@NullMarked
package cultivar.input;

import org.jspecify.annotations.NullMarked;
