package deadhead.homework;

import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.figure.shapes.Zoom;
import deadhead.io.exports.SvgPainter;
import deadhead.model.Instance;
import deadhead.question.Exercise;
import deadhead.question.ExerciseSet;
import deadhead.question.Kind;
import deadhead.question.Question;
import java.util.ArrayList;
import java.util.List;

/** One student's exercises, with their figures drawn. The runs are let go, since a class has many. */
record HomeworkSheet(int number, Instance town, List<Item> items) {
    static final Page FIGURE = new Page(440, 300, Palette.LIGHT);

    /**
     * A question in its place on the sheet.
     *
     * @param svg its picture, as a whole SVG file
     */
    record Item(int number, Kind kind, Question question, String svg) {
        int points() {
            return kind.points() * question.parts().size();
        }

        /** "a" for the first of several parts, and nothing for a question of one. */
        String letter(int part) {
            return question.laterParts().isEmpty() ? "" : Character.toString('a' + part);
        }
    }

    int points() {
        return items.stream().mapToInt(Item::points).sum();
    }

    static HomeworkSheet of(int number, ExerciseSet set) {
        List<Item> items = new ArrayList<>();
        for (Exercise exercise : set.exercises()) {
            Figure figure = exercise.question().exhibit().figure(set.positions(), FIGURE, Zoom.FIT, List.of());
            items.add(new Item(items.size() + 1, exercise.kind(), exercise.question(), SvgPainter.paint(figure)));
        }
        return new HomeworkSheet(number, set.town(), items);
    }

    static String townName(int number) {
        return "town-%02d".formatted(number);
    }

    static String pageName(int number) {
        return "sheet-%02d.html".formatted(number);
    }
}
