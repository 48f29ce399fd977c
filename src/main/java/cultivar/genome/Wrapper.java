package cultivar.genome;

import cultivar.formula.Primitive;

/** A function that may be wrapped round a subtree. */
public enum Wrapper {
    SIN(Primitive.SIN),
    ABS(Primitive.ABS),
    SQRT(Primitive.SQRT);

    private final Primitive primitive;

    Wrapper(Primitive primitive) {
        this.primitive = primitive;
    }

    Primitive primitive() {
        return primitive;
    }
}
