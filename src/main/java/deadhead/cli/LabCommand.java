package deadhead.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import deadhead.explain.Notation;
import deadhead.io.text.InputException;
import deadhead.io.text.Json;
import deadhead.lab.Build;
import deadhead.lab.Exercise;
import deadhead.lab.Language;
import deadhead.lab.Sources;
import deadhead.lab.Starters;
import deadhead.lab.check.Checker;
import deadhead.lab.check.Failure;
import deadhead.lab.check.FailureFiles;
import deadhead.lab.check.Mark;
import deadhead.lab.marking.ClassMarks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "lab",
        description = "Exercises in which students write parts of the algorithm.",
        mixinStandardHelpOptions = true,
        versionProvider = Cli.Version.class)
final class LabCommand {
    private static final String SEED = "The same seed gives the same towns. Default: 1.";

    private final Terminal terminal;

    LabCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command(
            name = "new",
            description = "Write the starter files. No file is replaced.",
            mixinStandardHelpOptions = true)
    int create(
            @Parameters(paramLabel = "FOLDER", description = "Where to write. It is made if it does not exist.")
                    Path folder,
            @Option(
                            names = "--language",
                            paramLabel = "java|python",
                            defaultValue = "java",
                            description = "Default: java.")
                    Language language)
            throws InputException {
        terminal.tell(Starters.write(folder, language));
        return Cli.OK;
    }

    @Command(
            name = "check",
            description = "Mark one student's folder, and save each failure for the window.",
            mixinStandardHelpOptions = true)
    int check(
            @Parameters(paramLabel = "FOLDER", description = "The folder that lab new wrote.") Path folder,
            @Option(names = "--json", description = "Print the marks as JSON, and nothing else on standard output.")
                    boolean json,
            @Option(names = "--seed", paramLabel = "S", defaultValue = "1", description = SEED) long seed,
            @Option(names = "--only", paramLabel = "ID", description = "One exercise, such as ng-routes.") @Nullable
                    String only)
            throws InputException {
        Set<Exercise> wanted = only == null ? EnumSet.allOf(Exercise.class) : Set.of(exercise(only));

        Consumer<String> lines = json ? terminal::tell : line -> terminal.out.println(Terminal.plain(line));
        List<Mark> marks;
        try (Build build = Build.of(Sources.in(folder), wanted)) {
            Supplier<List<Mark>> check = () ->
                    new Checker(seed).check(build, mark -> report(mark, folder).forEach(lines));
            marks = json ? terminal.diverting(check) : check.get();
        }
        if (json) {
            ObjectNode all = JsonNodeFactory.instance.objectNode();
            marks.forEach(mark -> all.withArrayProperty("exercises")
                    .addObject()
                    .put("id", mark.exercise().id())
                    .put("score", mark.score())
                    .put("outOf", mark.outOf())
                    .put("message", Terminal.plain(mark.message())));
            terminal.out.println(Json.ascii(all));
        } else if (marks.size() > 1) {
            lines.accept("In all: %d of %d."
                    .formatted(
                            marks.stream().mapToInt(Mark::score).sum(),
                            marks.stream().mapToInt(Mark::outOf).sum()));
        }
        return marks.stream().allMatch(Mark::isFull) ? Cli.OK : Cli.WRONG_SOLUTION;
    }

    @Command(
            name = "mark",
            description = "Mark a class, into marks.csv and a page for each student. This runs their code.",
            mixinStandardHelpOptions = true)
    int mark(
            @Parameters(
                            paramLabel = "FOLDER",
                            description = "A folder or a zip file for each student, or Moodle's download of them.")
                    Path folder,
            @Option(names = "--seed", paramLabel = "S", defaultValue = "1", description = SEED) long seed)
            throws InputException {
        terminal.tell(new ClassMarks(folder, seed).write(terminal::tell));
        return Cli.OK;
    }

    private static List<String> report(Mark mark, Path folder) {
        List<String> lines = new ArrayList<>(List.of(mark.heading() + " " + mark.message()));
        Failure failure = mark.failure();
        if (failure != null) {
            lines.add("  Your code was given:");
            failure.given().forEach(line -> lines.add("    " + line));
            failure.reply().printed().lines().forEach(line -> lines.add("  printed: " + line));
        }
        try {
            FailureFiles.update(folder.resolve("failures"), mark)
                    .map(file -> file.normalize().toString())
                    .ifPresent(file -> lines.add(
                            "  See it: java -jar deadhead.jar " + (file.contains(" ") ? '"' + file + '"' : file)));
        } catch (InputException e) {
            lines.add("  The failure was not saved. " + e.getMessage());
        }
        return lines;
    }

    private static Exercise exercise(String id) {
        return Arrays.stream(Exercise.values())
                .filter(exercise -> exercise.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new UsageException("There is no exercise %s; they are %s."
                        .formatted(
                                id,
                                Notation.list(Arrays.stream(Exercise.values())
                                        .map(Exercise::id)
                                        .toList()))));
    }
}
