package deadhead.homework;

import deadhead.explain.Notation;
import deadhead.io.instances.InstanceFiles;
import deadhead.io.text.AtomicFiles;
import deadhead.io.text.InputException;
import deadhead.question.ExerciseSet;
import deadhead.question.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files of one assignment. */
public record HomeworkFolder(Path folder, Assignment assignment) {

    /** The names of the files there that writing would replace. */
    public List<String> inTheWay() {
        return names().filter(name -> Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    /**
     * Makes every sheet before it writes any file, so that a cancellation changes nothing.
     *
     * @param progress told how many sheets are done, from any thread
     * @return a sentence or two on what was written
     * @throws CancellationException once {@code cancelled} is true
     */
    public String write(boolean replace, IntConsumer progress, BooleanSupplier cancelled) throws InputException {
        check(replace);
        List<HomeworkSheet> sheets = assignment.make(progress, cancelled);
        List<Kind> given =
                sheets.get(0).items().stream().map(HomeworkSheet.Item::kind).toList();
        if (given.isEmpty()) {
            throw new InputException(
                    folder.toString(),
                    "nothing was written, because the instance gives no fair question on these topics");
        }
        check(replace);
        SheetPages pages = new SheetPages(assignment.seed());
        for (HomeworkSheet sheet : sheets) {
            AtomicFiles.write(folder.resolve(HomeworkSheet.pageName(sheet.number())), pages.sheets(List.of(sheet)));
            InstanceFiles.write(sheet.town(), folder.resolve(HomeworkSheet.townName(sheet.number()) + ".dat"));
        }
        AtomicFiles.write(folder.resolve("sheets.html"), pages.sheets(sheets));
        AtomicFiles.write(folder.resolve("key.html"), pages.key(sheets));
        AtomicFiles.write(folder.resolve("answers.csv"), AnswersCsv.of(sheets));
        AtomicFiles.write(folder.resolve("moodle.xml"), MoodleXml.of(sheets, assignment.seed()));
        String next = HomeworkSheet.pageName(sheets.size() + 1);
        return "Wrote %s, their key and moodle.xml to %s.".formatted(Notation.count(sheets.size(), "sheet"), folder)
                + lacking(given)
                + (Files.exists(folder.resolve(next))
                        ? " From %s on, the sheets there are older, and this key does not cover them.".formatted(next)
                        : "");
    }

    private String lacking(List<Kind> given) {
        List<String> titles = ExerciseSet.kinds(assignment.topics()).stream()
                .filter(kind -> !given.contains(kind))
                .map(kind -> "“" + kind.title + "”")
                .toList();
        return titles.isEmpty()
                ? ""
                : " The instance gives no fair question for every sheet on " + Notation.list(titles) + ".";
    }

    private void check(boolean replace) throws InputException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder.toString(), "this is a file, not a folder");
        }
        List<String> existing = inTheWay();
        if (!replace && !existing.isEmpty()) {
            throw new InputException(
                    folder.toString(),
                    "nothing was written, because it already has " + Notation.list(existing)
                            + "; choose another folder, or give --overwrite");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw InputException.of(folder, e);
        }
        for (String name : names().toList()) {
            AtomicFiles.checkWritable(folder.resolve(name));
        }
    }

    private Stream<String> names() {
        return Stream.concat(
                Stream.of("key.html", "sheets.html", "answers.csv", "moodle.xml"),
                IntStream.rangeClosed(1, assignment.sheets())
                        .boxed()
                        .flatMap(number ->
                                Stream.of(HomeworkSheet.pageName(number), HomeworkSheet.townName(number) + ".dat")));
    }
}
