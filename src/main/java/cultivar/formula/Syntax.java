package cultivar.formula;

import cultivar.formula.Lexeme.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Checks the order of lexemes and writes them out for exp4j, which by itself guesses at some mistakes and crashes on
 * others.
 */
final class Syntax {
    static final int MAX_BRACKETS = 200;

    private final StringBuilder standard = new StringBuilder();
    private final Deque<Bracket> open = new ArrayDeque<>();
    private Lexeme previous = new Lexeme(Kind.OPEN, "", 0);

    private Syntax() {}

    static String standardise(List<Lexeme> lexemes) {
        if (lexemes.isEmpty()) {
            throw new FormulaException(0, "the formula is empty");
        }
        Syntax syntax = new Syntax();
        lexemes.forEach(syntax::accept);
        syntax.finish();
        return syntax.standard.toString();
    }

    private void accept(Lexeme lexeme) {
        if (lexeme.kind() != Kind.OPEN) {
            refuseBareFunction();
        }
        switch (lexeme.kind()) {
            case NUMBER, NAME, FUNCTION -> startValue(lexeme, lexeme.text());
            case OPEN -> open(lexeme);
            case CLOSE -> close(lexeme);
            case COMMA -> comma(lexeme);
            case OPERATOR -> operator(lexeme);
        }
        previous = lexeme;
    }

    private void startValue(Lexeme lexeme, String text) {
        if (previous.endsValue()) {
            if (lexeme.kind() == Kind.NUMBER && previous.kind() == Kind.NAME) {
                String name = previous.text();
                throw lexeme.error(
                        "write " + name + "^" + text + " for a power, or " + name + "*" + text + " for a product");
            }
            if (lexeme.kind() == Kind.NUMBER && previous.kind() == Kind.NUMBER) {
                throw lexeme.error("two numbers need an operator between them");
            }
            standard.append('*');
        }
        standard.append(text);
    }

    private void operator(Lexeme lexeme) {
        if (!lexeme.text().equals("+") && !lexeme.text().equals("-")) {
            requireValueBefore(lexeme);
        }
        standard.append(lexeme.text()).append(' ');
    }

    private void open(Lexeme lexeme) {
        if (open.size() == MAX_BRACKETS) {
            throw lexeme.error("brackets go more than " + MAX_BRACKETS + " levels deep");
        }
        open.push(new Bracket(lexeme, previous.kind() == Kind.FUNCTION ? previous.text() : "", 1));
        startValue(lexeme, "(");
    }

    private void close(Lexeme lexeme) {
        Bracket bracket = open.poll();
        if (bracket == null) {
            throw lexeme.error("'" + lexeme.text() + "' closes no bracket");
        }
        if ("([{".indexOf(bracket.start().text()) != ")]}".indexOf(lexeme.text())) {
            throw lexeme.error("'" + lexeme.text() + "' does not match the '"
                    + bracket.start().text() + "' at position "
                    + (bracket.start().index() + 1));
        }
        if (previous.kind() == Kind.OPEN) {
            throw previous.error("the brackets are empty");
        }
        requireValueBefore(lexeme);
        if (bracket.arguments() < bracket.arity()) {
            throw lexeme.error(
                    bracket.function() + " takes " + bracket.arity() + " arguments, with commas between them");
        }
        standard.append(')');
    }

    private void comma(Lexeme lexeme) {
        Bracket bracket = open.poll();
        if (bracket == null || bracket.arguments() == bracket.arity()) {
            if (previous.kind() == Kind.NUMBER) {
                throw lexeme.error("decimals take a point, as in 0.5");
            }
            throw lexeme.error(
                    bracket == null || bracket.function().isEmpty()
                            ? "a comma belongs between a function's arguments"
                            : bracket.function() + " takes no more arguments (decimals take a point, as in 0.5)");
        }
        requireValueBefore(lexeme);
        open.push(new Bracket(bracket.start(), bracket.function(), bracket.arguments() + 1));
        standard.append(',');
    }

    private void finish() {
        refuseBareFunction();
        if (!open.isEmpty()) {
            Lexeme start = open.getFirst().start();
            throw start.error("'" + start.text() + "' is never closed");
        }
        if (!previous.endsValue()) {
            throw previous.error("a value is missing after '" + previous.text() + "'");
        }
    }

    private void refuseBareFunction() {
        if (previous.kind() == Kind.FUNCTION) {
            throw previous.error(previous.text() + " needs brackets, as in " + previous.text() + "(x)");
        }
    }

    private void requireValueBefore(Lexeme lexeme) {
        if (!previous.endsValue()) {
            throw lexeme.error("a value is missing before '" + lexeme.text() + "'");
        }
    }

    /** An open bracket, the function that it belongs to (empty for none), and how many arguments have begun. */
    private record Bracket(Lexeme start, String function, int arguments) {
        int arity() {
            return Vocabulary.function(function).map(Callee::arity).orElse(1);
        }
    }
}
