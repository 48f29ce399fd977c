package cultivar.breeding;

/** Who may become a parent. */
public enum Selection {
    /** Only the children. */
    COMMA,
    /** The children and their parents. */
    PLUS
}
