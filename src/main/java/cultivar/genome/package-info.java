/** Immutable genomes, the gene catalogue, and the ways in which genomes are drawn at random and varied. */
@NullMarked
package cultivar.genome;

import org.jspecify.annotations.NullMarked;
