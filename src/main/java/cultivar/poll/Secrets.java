package cultivar.poll;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.stream.Collectors;

/** The unguessable words in a poll's addresses and cookies, and the names under which ballots are kept. */
final class Secrets {
    /** 32 signs, none of which is mistaken for another when it is copied from a screen. */
    private static final String SIGNS = "23456789abcdefghijkmnpqrstuvwxyz";

    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int NAME_BYTES = 8;

    private Secrets() {}

    /** A word with five bits to each sign. */
    static String word(int length) {
        return RANDOM.ints(length, 0, SIGNS.length())
                .mapToObj(sign -> SIGNS.substring(sign, sign + 1))
                .collect(Collectors.joining());
    }

    static boolean isWord(String text, int length) {
        return text.length() == length && text.chars().allMatch(sign -> SIGNS.indexOf(sign) >= 0);
    }

    /** It takes as long whichever sign is wrong. */
    static boolean matches(String secret, String offered) {
        return MessageDigest.isEqual(secret.getBytes(UTF_8), offered.getBytes(UTF_8));
    }

    /** A browser's name in one round. Without its cookie, one round's name cannot be tied to another's. */
    static String voter(String cookie, int round) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest((cookie + " " + round).getBytes(UTF_8));
            return HexFormat.of().formatHex(hash, 0, NAME_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
