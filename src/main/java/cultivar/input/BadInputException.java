package cultivar.input;

/** Input that cannot be used. The message is for the person who supplied it, and names the cause. */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same complaint, preceded by where it arose: a file, or a place in one. */
    public BadInputException in(Object place) {
        return new BadInputException(place + ": " + getMessage(), this);
    }
}
