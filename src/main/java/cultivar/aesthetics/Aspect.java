package cultivar.aesthetics;

/** The groups of features. A model learns how much each matters to its person. */
enum Aspect {
    COLOUR,
    TEXTURE,
    COMPOSITION,
    /** How much there is of each of 64 colours. */
    PALETTE,
    /** Where the light and the dark lie, on a coarse grid. */
    LAYOUT;

    /** Whether its features are traits, each in its own unit. Otherwise they are like parts of one whole. */
    boolean isNamed() {
        return this != PALETTE && this != LAYOUT;
    }
}
