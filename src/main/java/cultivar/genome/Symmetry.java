package cultivar.genome;

import cultivar.input.Require;

/** How many mirrors pass through the picture's middle: none, one upright mirror, or a kaleidoscope. */
public record Symmetry(int mirrors) {
    public static final int MOST_MIRRORS = 12;
    public static final Symmetry NONE = new Symmetry(0);
    public static final Symmetry MIRROR = new Symmetry(1);

    public Symmetry {
        Require.between("the number of mirrors", mirrors, 0, MOST_MIRRORS);
    }

    @Override
    public String toString() {
        return switch (mirrors) {
            case 0 -> "none";
            case 1 -> "mirror";
            default -> "kaleidoscope of " + mirrors;
        };
    }
}
