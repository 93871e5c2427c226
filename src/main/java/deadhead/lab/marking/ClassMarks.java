package deadhead.lab.marking;

import deadhead.explain.Table;
import deadhead.io.text.AtomicFiles;
import deadhead.io.text.Escapes;
import deadhead.io.text.Folders;
import deadhead.io.text.InputException;
import deadhead.io.text.TableText;
import deadhead.lab.Build;
import deadhead.lab.Exercise;
import deadhead.lab.check.Checker;
import deadhead.lab.check.FailureFiles;
import deadhead.lab.check.Mark;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Marks every submission in a folder, and writes marks.csv and a folder of feedback beside them. */
public final class ClassMarks {
    private static final String MARKS = "marks.csv";
    private static final String FEEDBACK = "feedback";

    private final Path place;
    private final Path output;
    private final Checker checker;
    private final Set<String> feedbackFolders = new HashSet<>();

    /** If the place is a zip file, the results go to a folder of the same name. */
    public ClassMarks(Path place, long seed) {
        this.place = place;
        output = Files.isRegularFile(place) ? place.resolveSibling(Folders.stem(place) + "-marks") : place;
        checker = new Checker(seed);
    }

    /** Tells of each student as the marking goes, and returns a closing sentence. */
    public String write(Consumer<String> progress) throws InputException {
        List<Submission> submissions = Submissions.in(place, Set.of(FEEDBACK));
        if (submissions.isEmpty()) {
            throw new InputException(
                    place.toString(), "it holds no submission; each student needs a folder or a zip file in it");
        }
        makeFolder(output);
        AtomicFiles.checkWritable(output.resolve(MARKS));
        List<Table.Row> rows = new ArrayList<>();
        for (Submission submission : submissions) {
            List<Mark> marks = unmarked();
            String note;
            try {
                marks = mark(submission);
                note = (submission.note() + " " + giveFeedback(submission, marks)).strip();
            } catch (RuntimeException e) {
                note = "Not marked, because Deadhead itself failed on it: " + e + ".";
            }
            rows.add(row(submission, marks, note));
            progress.accept(Escapes.oneLine("[%d/%d] %s: %d of %d. %s"
                    .formatted(
                            rows.size(),
                            submissions.size(),
                            submission.student(),
                            sum(marks, Mark::score),
                            sum(marks, Mark::outOf),
                            note)
                    .strip()));
        }
        List<String> titles = Stream.of(
                        Stream.of("student", "participant"),
                        Arrays.stream(Exercise.values()).map(Exercise::id),
                        Stream.of("total", "out of", "note"))
                .flatMap(part -> part)
                .toList();
        // With a byte-order mark, without which Excel garbles names.
        String csv = "\ufeff" + TableText.commaSeparated(Table.of(titles, rows));
        String kept = keepEarlierMarks(csv);
        AtomicFiles.write(output.resolve(MARKS), csv);
        return "Wrote %s, and a page for each student in %s.%s"
                .formatted(output.resolve(MARKS), output.resolve(FEEDBACK), kept);
    }

    static int sum(List<Mark> marks, ToIntFunction<Mark> part) {
        return marks.stream().mapToInt(part).sum();
    }

    private List<Mark> unmarked() {
        return Arrays.stream(Exercise.values())
                .map(exercise -> checker.nothing(exercise, "Not marked."))
                .toList();
    }

    private List<Mark> mark(Submission submission) throws InputException {
        if (submission.sources() == null) {
            return unmarked();
        }
        try (Build build = Build.of(submission.sources(), EnumSet.allOf(Exercise.class))) {
            return checker.check(build, mark -> {});
        }
    }

    /** Returns a sentence if it cannot be written. The folder has the submission's name, by which Moodle hands feedback back. */
    private String giveFeedback(Submission submission, List<Mark> marks) {
        String name = submission.entry().replaceAll("[\\p{Cc}/\\\\:*?\"<>|]|^\\.", "_");
        while (!feedbackFolders.add(name.toLowerCase(Locale.ROOT))) {
            name += "_";
        }
        try {
            Path folder = output.resolve(FEEDBACK).resolve(name);
            makeFolder(folder);
            for (Mark mark : marks) {
                FailureFiles.update(folder, mark);
            }
            AtomicFiles.write(folder.resolve("feedback.html"), FeedbackPage.of(submission, marks));
            return "";
        } catch (InputException | InvalidPathException e) {
            return "No feedback was written. " + e.getMessage();
        }
    }

    /** A teacher may have worked on them. */
    private String keepEarlierMarks(String csv) throws InputException {
        Path marks = output.resolve(MARKS);
        try {
            if (!Files.isRegularFile(marks)
                    || Arrays.equals(Files.readAllBytes(marks), csv.getBytes(StandardCharsets.UTF_8))) {
                return "";
            }
            Path free = IntStream.iterate(1, number -> number + 1)
                    .mapToObj(number -> output.resolve("marks-earlier-" + number + ".csv"))
                    .filter(file -> !Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                    .findFirst()
                    .orElseThrow();
            return " The earlier marks are kept as " + Files.copy(marks, free) + ".";
        } catch (IOException e) {
            throw InputException.of(marks, e);
        }
    }

    private static Table.Row row(Submission submission, List<Mark> marks, String note) {
        Stream<Integer> numbers = Stream.concat(
                marks.stream().map(Mark::score), Stream.of(sum(marks, Mark::score), sum(marks, Mark::outOf)));
        return new Table.Row(
                null,
                Stream.of(
                                Stream.of(submission.student(), submission.participant())
                                        .map(text -> new Table.Cell(text, null)),
                                numbers.map(number -> new Table.Cell("", (double) number)),
                                Stream.of(new Table.Cell(note, null)))
                        .flatMap(cells -> cells)
                        .toList());
    }

    private static void makeFolder(Path folder) throws InputException {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw InputException.of(folder, e);
        }
    }
}
