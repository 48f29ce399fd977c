package cultivar.formula;

import cultivar.input.BadInputException;

/** A formula that cannot be read, and where. */
public final class FormulaException extends BadInputException {
    private static final long serialVersionUID = 1;

    private final int index;

    FormulaException(int index, String cause) {
        super("position " + (index + 1) + ": " + cause);
        this.index = index;
    }

    /** Where the trouble is in the typed text, counted from 0. The message counts from 1. */
    public int index() {
        return index;
    }
}
