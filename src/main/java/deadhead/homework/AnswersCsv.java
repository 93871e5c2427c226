package deadhead.homework;

import deadhead.explain.Table;
import deadhead.io.text.TableText;
import deadhead.question.Key;
import deadhead.question.Printed;
import java.util.List;
import java.util.stream.IntStream;

/** The answers of all sheets, a row to a question or to a part of one. */
final class AnswersCsv {
    private AnswersCsv() {}

    /** With a byte-order mark, without which Excel garbles symbols. */
    static String of(List<HomeworkSheet> sheets) {
        List<String> titles = List.of("sheet", "question", "topic", "kind", "answer", "tolerance", "part", "points");
        List<Table.Row> rows = sheets.stream()
                .flatMap(sheet -> sheet.items().stream()
                        .flatMap(item -> IntStream.range(
                                        0, item.question().parts().size())
                                .mapToObj(part -> row(sheet, item, part))))
                .toList();
        return "\ufeff" + TableText.commaSeparated(Table.of(titles, rows));
    }

    private static Table.Row row(HomeworkSheet sheet, HomeworkSheet.Item item, int part) {
        Key key = item.question().parts().get(part).key();
        boolean isNumber = key.form() == Key.Form.NUMBER;
        return new Table.Row(
                null,
                List.of(
                        number(sheet.number()),
                        number(item.number()),
                        text(item.kind().topic.title),
                        text(item.kind().id()),
                        isNumber ? number(Printed.value(key.answer())) : text(key.answer()),
                        isNumber ? number(Key.TOLERANCE) : text(""),
                        text(item.letter(part)),
                        number(item.kind().points())));
    }

    private static Table.Cell number(double value) {
        return new Table.Cell("", value);
    }

    private static Table.Cell text(String text) {
        return new Table.Cell(text, null);
    }
}
