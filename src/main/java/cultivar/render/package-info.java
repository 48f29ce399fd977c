/**
 * Turns genomes into pixels.
 *
 * <p>A whole picture, from coordinates to linear light, is built as one {@code Graph} of arithmetic. The graph is
 * flattened to a {@code Tape}, and each step of the tape is a {@code Kernel} that loops over a block of samples. Every
 * step is plain IEEE float arithmetic, so the pixels are the same on every machine and at any number of threads.
 */
@NullMarked
package cultivar.render;

import org.jspecify.annotations.NullMarked;
