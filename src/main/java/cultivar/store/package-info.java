/** Files: genomes as JSON, sketchbooks, PNGs that carry their genome, galleries, and the artist's preferences. */
@NullMarked
package cultivar.store;

import org.jspecify.annotations.NullMarked;
