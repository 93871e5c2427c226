package deadhead.homework;

import deadhead.explain.Table;
import deadhead.io.text.TableText;
import deadhead.question.Key;
import deadhead.question.Printed;
import java.util.List;

/** The answers of all sheets, a row to a question. */
final class AnswersCsv {
    private AnswersCsv() {}

    /** With a byte-order mark, without which Excel garbles symbols. */
    static String of(List<HomeworkSheet> sheets) {
        List<String> titles = List.of("sheet", "question", "topic", "kind", "answer", "tolerance");
        List<Table.Row> rows = sheets.stream()
                .flatMap(sheet -> sheet.items().stream().map(item -> row(sheet, item)))
                .toList();
        return "\ufeff" + TableText.commaSeparated(Table.of(titles, rows));
    }

    private static Table.Row row(HomeworkSheet sheet, HomeworkSheet.Item item) {
        Key key = item.question().key();
        boolean isNumber = key.form() == Key.Form.NUMBER;
        return new Table.Row(
                null,
                List.of(
                        number(sheet.number()),
                        number(item.number()),
                        text(item.kind().topic.title),
                        text(item.kind().id()),
                        isNumber ? number(Printed.value(key.answer())) : text(key.answer()),
                        isNumber ? number(Key.TOLERANCE) : text("")));
    }

    private static Table.Cell number(double value) {
        return new Table.Cell("", value);
    }

    private static Table.Cell text(String text) {
        return new Table.Cell(text, null);
    }
}
