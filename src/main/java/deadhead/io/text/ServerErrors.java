package deadhead.io.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises what a server sends when it cannot send the map, which a download then saves under the map's name. */
final class ServerErrors {
    private static final int LONGEST = 1 << 16;

    /** OpenStreetMap's API answers in plain text, and so do proxies. */
    private static final Pattern PLAIN = Pattern.compile(
            "(?is)(You requested too many|The maximum bbox size|You have downloaded too much|The latitudes must be"
                    + "|[45]\\d\\d:? (Not Found|Forbidden|Bad |Too Many|Internal Server|Service Un|Gateway Time)"
                    + "|Not Found$|Too Many Requests|runtime error:).*");

    private static final Pattern JSON = Pattern.compile("(?s)\\{\\s*\"(?:errors?|message|exceptions?)\"\\s*:.*");
    private static final Pattern JSON_MESSAGE =
            Pattern.compile("\"(?:error|message|text|detail)\"\\s*:\\s*\"([^\"]+)\"");
    private static final Pattern PAGE_MESSAGE = Pattern.compile("(?i)error\\s*:[^\n]*");

    private ServerErrors() {}

    static void refuse(TextFile file) throws InputException {
        String text = file.text()
                .substring(0, Math.min(LONGEST, file.text().length()))
                .strip();
        String root = Xml.root(file).toLowerCase(Locale.ROOT);
        if (root.equals("html")) {
            Matcher said = PAGE_MESSAGE.matcher(withoutTags(text));
            throw file.error(
                    said.find()
                            ? "this is a web page, not a map, and says %s; download the map again"
                                    .formatted(TextLine.quotedSentence(said.group()))
                            : "this is a web page, not a map; download the file itself");
        }
        if (root.matches("(\\w+:)?(service)?exceptionreport|error")) {
            throw refusal(file, withoutTags(text));
        }
        if (JSON.matcher(text).matches()) {
            Matcher said = JSON_MESSAGE.matcher(text);
            throw refusal(file, said.find() ? said.group(1) : text);
        }
        if (PLAIN.matcher(text).matches()) {
            throw refusal(file, text);
        }
    }

    private static InputException refusal(TextFile file, String said) {
        return file.error("this is a server's error, not a map: %s".formatted(TextLine.quotedSentence(said)));
    }

    private static String withoutTags(String text) {
        return text.replaceAll("<[^<>]*>", "");
    }
}
