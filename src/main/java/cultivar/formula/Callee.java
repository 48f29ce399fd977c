package cultivar.formula;

/** What a formula can apply to arguments. */
public sealed interface Callee permits Primitive, Motif {
    /** The operator's sign or the function's name. */
    String symbol();

    int arity();

    /** Whether it is written as {@code name(arguments)}, and not with a sign. */
    default boolean isFunction() {
        return Character.isLetter(symbol().charAt(0));
    }
}
