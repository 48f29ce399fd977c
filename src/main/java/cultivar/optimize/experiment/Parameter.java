package cultivar.optimize.experiment;

import java.util.List;

/**
 * Something that can be set by name, with all that a help page or a form needs to offer it.
 *
 * @param fallback the default: a value, or words that say how it is worked out
 * @param least the range of a number; otherwise 0
 * @param choices empty except for a choice
 */
public record Parameter(
        String name, String summary, String fallback, Kind kind, double least, double most, List<Choice> choices) {
    public Parameter {
        choices = List.copyOf(choices);
    }

    public enum Kind {
        WHOLE,
        NUMBER,
        CHOICE,
        /** The path of a file to read. There is no default. */
        FILE,
        /** Words or numbers in a form that the summary gives. */
        TEXT
    }

    public record Choice(String name, String summary) {}

    public static Parameter whole(String name, Object fallback, int least, int most, String summary) {
        return new Parameter(name, summary, fallback.toString(), Kind.WHOLE, least, most, List.of());
    }

    static Parameter number(String name, String fallback, double least, double most, String summary) {
        return new Parameter(name, summary, fallback, Kind.NUMBER, least, most, List.of());
    }

    public static Parameter choice(String name, String fallback, String summary, List<Choice> choices) {
        return new Parameter(name, summary, fallback, Kind.CHOICE, 0, 0, choices);
    }

    public static Parameter file(String name, String summary) {
        return new Parameter(name, summary, "none", Kind.FILE, 0, 0, List.of());
    }

    static Parameter text(String name, String fallback, String summary) {
        return new Parameter(name, summary, fallback, Kind.TEXT, 0, 0, List.of());
    }

    public static Parameter yesOrNo(String name, String fallback, String summary) {
        return choice(name, fallback, summary, List.of(new Choice("yes", ""), new Choice("no", "")));
    }

    /** The same parameter, with a default that follows from other settings. */
    Parameter orElse(String value) {
        return new Parameter(name, summary, value, kind, least, most, choices);
    }
}
