package cultivar.input;

/** Range checks whose messages are fit to show to a user. */
public final class Require {
    private Require() {}

    public static void between(String what, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new BadInputException(what + " must be from " + Decimals.print(least) + " to " + Decimals.print(most)
                    + ", not " + Decimals.print(value));
        }
    }
}
