/** Match a picture: the numeric engines tune a genome towards an image. It is the one problem that needs the renderer. */
@NullMarked
package cultivar.match;

import org.jspecify.annotations.NullMarked;
