package cultivar.aesthetics;

import cultivar.input.Decimals;
import java.util.List;

/** One measure, taken of one picture. The reading and the panels come from the same figures, so they cannot disagree. */
interface Analysis {
    double value();

    /** From 0 to 1, before the discount for a blank picture. */
    double score();

    List<Panel> panels();

    /** 1 at no distance, falling as a bell to 0.37 at {@code width}. */
    static double nearness(double distance, double width) {
        return StrictMath.exp(-distance * distance / (width * width));
    }

    /** The same with a sharp peak, for a target that many pictures are near, so that breeding has something to climb. */
    static double closeness(double distance, double width) {
        return StrictMath.exp(-Math.abs(distance) / width);
    }

    /** A number, short enough for a caption. */
    static String brief(double value) {
        return Decimals.print(Decimals.significant(value, 3));
    }
}
