package cultivar.formula;

/** A word of a formula in its standard spelling, and the index at which it was typed. */
record Lexeme(Kind kind, String text, int index) {
    enum Kind {
        NUMBER,
        NAME,
        FUNCTION,
        OPERATOR,
        OPEN,
        CLOSE,
        COMMA
    }

    boolean endsValue() {
        return kind == Kind.NUMBER || kind == Kind.NAME || kind == Kind.CLOSE;
    }

    FormulaException error(String cause) {
        return new FormulaException(index, cause);
    }
}
