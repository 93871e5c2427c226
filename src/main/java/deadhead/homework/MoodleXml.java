package deadhead.homework;

import static java.util.stream.Collectors.joining;

import deadhead.io.text.Escapes;
import deadhead.io.text.Html;
import deadhead.question.Key;
import deadhead.question.Key.Option;
import deadhead.question.Question;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/**
 * A question bank in Moodle's XML format, as its importer (question/format/xml/format.php) reads it. Each kind of question
 * has a category, which holds that question from every sheet, so a quiz can draw one at random.
 */
final class MoodleXml {
    /** Moodle cannot mark any set, so it offers one that is violated among so many that are not. */
    private static final int WRONG_SETS = 5;

    private MoodleXml() {}

    static String of(List<HomeworkSheet> sheets, long seed) {
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n");
        for (HomeworkSheet.Item first : sheets.get(0).items()) {
            // In a category's path, a slash separates the levels.
            String category = "top/Deadhead, seed %d/%02d %s".formatted(seed, first.number(), first.kind().title);
            out.append("<question type=\"category\"><category>%s</category></question>\n".formatted(text(category)));
            sheets.forEach(sheet ->
                    out.append(question(sheet.number(), sheet.items().get(first.number() - 1))));
        }
        return out.append("</quiz>\n").toString();
    }

    private static String question(int sheet, HomeworkSheet.Item item) {
        Question question = item.question();
        Key key = question.key();
        boolean inParts = !question.laterParts().isEmpty();
        String html =
                "%s\n<p><img src=\"@@PLUGINFILE@@/figure.svg\" alt=\"%s\" width=\"%.0f\" height=\"%.0f\"/></p>\n%s"
                        .formatted(
                                Html.element("p", question.text()),
                                Escapes.xml(question.exhibit().description()),
                                HomeworkSheet.FIGURE.width(),
                                HomeworkSheet.FIGURE.height(),
                                Html.table(
                                        question.exhibit().table().titles(),
                                        question.exhibit().table().texts(),
                                        " class=\"table table-sm table-striped w-auto\""));
        return """
                <question type="%s">
                <name>%s</name>
                <questiontext format="html">%s
                <file name="figure.svg" path="/" encoding="base64">%s</file>
                </questiontext>
                <generalfeedback format="html">%s</generalfeedback>
                <defaultgrade>%d</defaultgrade>
                %s</question>
                """.formatted(
                inParts ? "cloze" : key.form() == Key.Form.NUMBER ? "numerical" : "multichoice",
                text("%s (sheet %02d)".formatted(item.kind().title, sheet)),
                text(inParts ? html + gaps(item) : html),
                Base64.getEncoder().encodeToString(item.svg().getBytes(StandardCharsets.UTF_8)),
                text(Html.paragraphs(question.parts().stream()
                        .flatMap(part -> part.working().stream())
                        .toList())),
                item.points(),
                inParts ? "" : answers(key, new Random(question.working().hashCode())));
    }

    /** The parts stay together as one question with embedded answers, which Moodle calls a cloze. Each is a number. */
    private static String gaps(HomeworkSheet.Item item) {
        return item.question().parts().stream()
                .map(part -> (part.laterParts().isEmpty() ? "\n" + Html.element("p", part.text()) : "")
                        + "\n<p>{%d:NUMERICAL:=%s:%s}</p>"
                                .formatted(item.kind().points(), part.key().answer(), Key.TOLERANCE))
                .collect(joining());
    }

    private static String answers(Key key, Random random) {
        return switch (key.form()) {
            case NUMBER ->
                key.options().stream()
                        .map(option -> answer(
                                option.text(),
                                option.right() ? "100" : "0",
                                option,
                                "<tolerance>" + Key.TOLERANCE + "</tolerance>"))
                        .collect(joining());
            case ONE_OF -> choices(key.options(), /* single= */ true, /* shuffle= */ false, "100", "0");
            case VERTEX_SET -> choices(someSets(key, random), /* single= */ true, /* shuffle= */ true, "100", "0");
            // The right ones share the mark, and a wrong one takes all of it away.
            case ALL_OF ->
                choices(
                        key.options(),
                        /* single= */ false,
                        /* shuffle= */ false,
                        share(key.right().size()),
                        "-100");
        };
    }

    private static String choices(List<Option> options, boolean single, boolean shuffle, String right, String wrong) {
        return "<single>%s</single>\n<shuffleanswers>%s</shuffleanswers>\n<answernumbering>none</answernumbering>\n"
                        .formatted(single, shuffle)
                + options.stream()
                        .map(option ->
                                answer(Html.element("p", option.text()), option.right() ? right : wrong, option, ""))
                        .collect(joining());
    }

    private static String answer(String text, String percent, Option option, String more) {
        return "<answer fraction=\"%s\">%s<feedback format=\"html\">%s</feedback>%s</answer>\n"
                .formatted(
                        percent,
                        text(text),
                        text(option.remark().isEmpty() ? "" : Html.element("p", option.remark())),
                        more);
    }

    /** The set of the worked solution, and some wrong ones of about its size, so that size tells nothing. */
    private static List<Option> someSets(Key key, Random random) {
        Option right = key.right().get(0);
        List<Option> wrong = new ArrayList<>(key.options());
        wrong.removeIf(Option::right);
        Collections.shuffle(wrong, random);
        wrong.sort(Comparator.comparingLong(option -> Math.abs(commas(option) - commas(right))));
        List<Option> offered = new ArrayList<>(wrong.subList(0, Math.min(WRONG_SETS, wrong.size())));
        // A quiz can turn Moodle's own shuffling off.
        offered.add(random.nextInt(offered.size() + 1), right);
        return offered;
    }

    private static long commas(Option set) {
        return set.text().chars().filter(character -> character == ',').count();
    }

    /** Moodle accepts only the grades of its own list, which has 100 / n to five decimals for n up to 10. */
    private static String share(int ways) {
        return BigDecimal.valueOf(100)
                .divide(BigDecimal.valueOf(ways), 5, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Moodle reads only a hyphen as the sign of a number, and a student may copy a number from the question. */
    private static String text(String text) {
        return "<text>" + Escapes.xml(text.replaceAll("−(?=\\d)", "-")) + "</text>";
    }
}
