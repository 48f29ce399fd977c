/**
 * Sets engines against each other over many seeded runs. A {@link cultivar.optimize.compare.Comparison} has entrants and
 * courses, and gives a {@link cultivar.optimize.compare.Contest} for each course.
 */
@NullMarked
package cultivar.optimize.compare;

import org.jspecify.annotations.NullMarked;
