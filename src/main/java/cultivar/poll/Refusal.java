package cultivar.poll;

/** A request that is turned down, and has changed nothing. The message is for the person who made it. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Reason reason;

    Refusal(Reason reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    static Refusal ended() {
        return new Refusal(Reason.ENDED, "This poll has ended.");
    }

    Reason reason() {
        return reason;
    }

    /** Why, for programs, with the HTTP status that goes with it. */
    enum Reason {
        MALFORMED(400),
        NO_COOKIE(403),
        NOT_HOST(403),
        NOT_FOUND(404),
        NOT_OPEN(409),
        REPEATED(409),
        NO_VOTES(409),
        ENDED(410),
        TOO_LARGE(413),
        TOO_FAST(429),
        TOO_MANY_CHANGES(429),
        FULL(429),
        FAILED(500),
        NOT_SAVED(503),
        BUSY(503);

        final int status;

        Reason(int status) {
            this.status = status;
        }
    }
}
