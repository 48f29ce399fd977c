package cultivar.input;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The names by which users and files refer to enum constants: {@code PAPER_CUT} is {@code paper-cut}. */
public final class Names {
    private Names() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Finds a constant by name in any letter case, or refuses with the list of names. */
    public static <E extends Enum<E>> E parse(Class<E> type, String name) {
        List<E> constants = List.of(type.getEnumConstants());
        return constants.stream()
                .filter(constant -> of(constant).equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("'" + name + "' is not one of "
                        + constants.stream().map(Names::of).collect(Collectors.joining(", "))));
    }

    /** {@code 1 gene}, {@code 2 genes}. */
    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The text with a capital first letter. */
    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
