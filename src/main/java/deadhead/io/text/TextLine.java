package deadhead.io.text;

import deadhead.model.Instance;
import deadhead.model.Point;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** A line of a file, which can read the numbers on it and blame itself for a bad one. */
public record TextLine(String file, int number, String text) {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,30}([.,]\\d{0,30})?|[.,]\\d{1,30})([eE][+-]?\\d{1,2})?");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,18}(\\.0{0,2})?");

    private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("[+-]?\\d+(\\s|$)");
    private static final Pattern NOISE = Pattern.compile("[^A-Z0-9]");

    private static final int MOST_WORDS = 3 * Instance.MAX_EDGES;

    public InputException error(String cause) {
        return new InputException(file, number, cause);
    }

    public static boolean isNumber(String token) {
        return isDigits(token) || NUMBER.matcher(token).matches();
    }

    /** Whether it is digits alone, and few enough for a long. Most of a large file is, and this is quicker than a pattern. */
    public static boolean isDigits(String token) {
        for (int i = 0; i < token.length(); i++) {
            if (token.charAt(i) < '0' || token.charAt(i) > '9') {
                return false;
            }
        }
        return !token.isEmpty() && token.length() <= 18;
    }

    public boolean startsWithNumber() {
        return STARTS_WITH_NUMBER.matcher(text).lookingAt();
    }

    /** A comment, or a rule of dashes. */
    public boolean isRemark() {
        return text.startsWith("#") || text.startsWith("//") || text.startsWith("--");
    }

    public List<String> words() {
        return firstWords(text, MOST_WORDS);
    }

    /** On a large file, this takes a fraction of the time that splitting by a pattern does. */
    public static List<String> firstWords(String text, int most) {
        List<String> words = new ArrayList<>();
        StringTokenizer rest = new StringTokenizer(text);
        while (words.size() < most && rest.hasMoreTokens()) {
            words.add(rest.nextToken());
        }
        return words;
    }

    /** The words, which must be that many. */
    public List<String> words(int count, String expected) throws InputException {
        List<String> words = words();
        if (words.size() != count) {
            throw error("expected \"%s\", but found %s".formatted(expected, quoted(text)));
        }
        return words;
    }

    public Point point(String x, String y) throws InputException {
        return new Point(
                decimal(x, "x coordinate").doubleValue(),
                decimal(y, "y coordinate").doubleValue());
    }

    /** A decimal number, with a point or a comma. */
    public BigDecimal decimal(String token, String what) throws InputException {
        if (isDigits(token)) {
            return BigDecimal.valueOf(Long.parseLong(token));
        }
        if (token.isEmpty()) {
            throw error("the " + what + " is missing");
        }
        if (!NUMBER.matcher(token).matches()) {
            throw error("the %s must be a number, not %s".formatted(what, quoted(token)));
        }
        if (GROUPED.matcher(token).matches()) {
            throw error("the %s %s could mean %s or %s; write one of those"
                    .formatted(what, token, token.replace(",", ""), token.replace(',', '.')));
        }
        return new BigDecimal(token.replace(',', '.'));
    }

    /** A cost, demand or capacity. */
    public BigDecimal amount(String token, String what) throws InputException {
        BigDecimal amount = decimal(token, what);
        if (amount.signum() < 0) {
            throw error("the %s is %s, but it cannot be negative".formatted(what, token));
        }
        return amount;
    }

    public long whole(String token, String what) throws InputException {
        if (isDigits(token)) {
            return Long.parseLong(token);
        }
        if (!WHOLE.matcher(token).matches()) {
            throw error("the %s must be a whole number, not %s".formatted(what, quoted(token)));
        }
        return new BigDecimal(token).longValueExact();
    }

    /** A count that a header claims. Nothing is allocated for it before it is known to be within the limit. */
    public int count(String token, String what, int limit) throws InputException {
        BigDecimal count = amount(token, what);
        if (count.compareTo(BigDecimal.valueOf(limit)) > 0) {
            throw error("the %s is %s, more than the limit of %d".formatted(what, token, limit));
        }
        return (int) whole(token, what);
    }

    /** Text from the file, short and printable enough for a message. */
    public static String quoted(String text) {
        return quoted(text, 40);
    }

    /** As {@link #quoted(String)}, with room for a whole sentence, such as a server's message. */
    public static String quotedSentence(String text) {
        return quoted(text.strip().replaceAll("\\s+", " "), 200);
    }

    private static String quoted(String text, int most) {
        return text.isEmpty()
                ? "nothing"
                : "\"" + (text.length() > most ? text.substring(0, most) + "…" : text).replaceAll("\\p{Cntrl}", " ")
                        + "\"";
    }

    /** Upper-case letters and digits only, without accents. */
    public static String plain(String word) {
        return NOISE.matcher(Normalizer.normalize(word, Normalizer.Form.NFD).toUpperCase(Locale.ROOT))
                .replaceAll("");
    }
}
