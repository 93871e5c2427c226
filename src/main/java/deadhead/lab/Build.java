package deadhead.lab;

import static java.util.Objects.requireNonNull;

import deadhead.io.text.InputException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A student's files, copied to a temporary folder and compiled there. So the student's own folder is only read. */
public final class Build implements AutoCloseable {
    private static final Pattern ERROR =
            Pattern.compile("(?m)^(?:\\.[/\\\\])?(.+?):(\\d+): error: (.*)(?:\\R.*\\R.*\\R\\s+symbol:\\s+(.*))?");
    private static final String ADAPTER = "supplied/adapter.py";

    private final Path folder;
    private final Map<Exercise, State> states = new EnumMap<>(Exercise.class);

    private Build(Path folder) {
        this.folder = folder;
    }

    /** A file that does not compile leaves the others usable. */
    public static Build of(Sources sources, Set<Exercise> wanted) throws InputException {
        try {
            Build build = new Build(Files.createTempDirectory("deadhead-lab"));
            try {
                build.compile(sources, wanted);
            } finally {
                build.contents().forEach(File::deleteOnExit);
            }
            return build;
        } catch (IOException e) {
            throw InputException.of(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    /** Those that were wanted, in their order. */
    public List<Exercise> exercises() {
        return List.copyOf(states.keySet());
    }

    public State state(Exercise exercise) {
        return requireNonNull(states.get(exercise));
    }

    @Override
    public void close() {
        List<File> files = new ArrayList<>(contents());
        Collections.reverse(files);
        files.stream().filter(file -> !file.delete()).forEach(File::deleteOnExit);
    }

    private void compile(Sources sources, Set<Exercise> wanted) throws IOException {
        Map<String, String> unreadable = new HashMap<>();
        for (String file : sources.files().keySet()) {
            try {
                write(file, sources.text(file));
            } catch (InputException e) {
                unreadable.put(file, String.valueOf(e.getMessage()));
            }
        }
        Map<Language, List<Exercise>> written = new EnumMap<>(Language.class);
        for (Exercise exercise : wanted) {
            List<String> files = Arrays.stream(Language.values())
                    .map(language -> language.file(exercise))
                    .toList();
            List<Language> languages = sources.written(exercise);
            if (languages.isEmpty()) {
                states.put(
                        exercise,
                        new Unwritten(files.stream()
                                .filter(sources.files()::containsKey)
                                .findFirst()
                                .map(file -> file + " is not written yet.")
                                .orElse("There is no file " + String.join(" or ", files) + ".")));
            } else if (languages.size() > 1) {
                states.put(exercise, new Broken("Both " + String.join(" and ", files) + " are written; keep one."));
            } else if (unreadable.containsKey(languages.get(0).file(exercise))) {
                states.put(
                        exercise,
                        new Broken(
                                requireNonNull(unreadable.get(languages.get(0).file(exercise)))));
            } else {
                written.computeIfAbsent(languages.get(0), first -> new ArrayList<>())
                        .add(exercise);
            }
        }
        compileJava(written.getOrDefault(Language.JAVA, List.of()));
        compilePython(written.getOrDefault(Language.PYTHON, List.of()));
    }

    /** Against the sources of the API alone, so that an answer cannot call the solver. */
    private void compileJava(List<Exercise> exercises) throws IOException {
        for (String file : Language.JAVA.suppliedFiles()) {
            write(file, Language.JAVA.resource(file));
        }
        List<String> utf8 = List.of(
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-Dstderr.encoding=UTF-8",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1");
        List<String> javac = Stream.of(
                        Stream.of(Toolchain.jdk("javac"), "-J-Duser.language=en"),
                        utf8.stream().map(option -> "-J" + option),
                        Stream.of("-proc:none -nowarn -g -encoding UTF-8 -d classes -cp classes -sourcepath ."
                                .split(" ")))
                .flatMap(part -> part)
                .toList();
        List<String> java = Stream.concat(Stream.of(Toolchain.jdk("java"), "-Xmx256m"), utf8.stream())
                .toList();
        String classPath = Toolchain.classPath() + File.pathSeparator + "classes";
        compile(
                Language.JAVA,
                exercises,
                javac,
                exercise -> Toolchain.plus(java, "-cp", classPath, JavaAdapter.class.getName(), exercise.javaClass));
    }

    private void compilePython(List<Exercise> exercises) throws IOException {
        if (exercises.isEmpty()) {
            return;
        }
        write(ADAPTER, Language.PYTHON.resource("adapter.py"));
        write("supplied/deadhead.py", Language.PYTHON.resource("deadhead.py"));
        Optional<List<String>> python = Toolchain.python(folder).map(command -> Toolchain.plus(command, "-B", ADAPTER));
        if (python.isEmpty()) {
            exercises.forEach(
                    exercise -> states.put(exercise, new Broken("No Python 3.9 or later was found on the path.")));
            return;
        }
        compile(
                Language.PYTHON,
                exercises,
                Toolchain.plus(python.get(), "--compile"),
                exercise -> Toolchain.plus(python.get(), Language.PYTHON.file(exercise)));
    }

    /** All at once, and if that fails, one by one. */
    private void compile(
            Language language,
            List<Exercise> exercises,
            List<String> compiler,
            Function<Exercise, List<String>> command) {
        if (exercises.isEmpty()) {
            return;
        }
        Optional<Toolchain.Finished> finished = Toolchain.run(
                Toolchain.plus(compiler, exercises.stream().map(language::file).toArray(String[]::new)), folder);
        for (Exercise exercise : exercises) {
            String file = language.file(exercise);
            if (finished.isEmpty()) {
                states.put(
                        exercise,
                        new Broken("No Java compiler was found; install a JDK, 17 or later, and put it on the path."));
            } else if (finished.get().succeeded()) {
                states.put(
                        exercise,
                        new Ready(file, () -> new Program(Toolchain.builder(command.apply(exercise), folder))));
            } else if (exercises.size() == 1
                    || errors(finished.get()).anyMatch(error -> error.group(1).equals(file))) {
                states.put(exercise, new Broken(firstError(finished.get(), file)));
            }
        }
        List<Exercise> rest = exercises.stream()
                .filter(exercise -> !states.containsKey(exercise))
                .toList();
        if (rest.size() < exercises.size()) {
            compile(language, rest, compiler, command);
        } else {
            rest.forEach(exercise -> compile(language, List.of(exercise), compiler, command));
        }
    }

    private static Stream<MatchResult> errors(Toolchain.Finished compiler) {
        return ERROR.matcher(compiler.output()).results();
    }

    /** The file's own, or else that of a file that it uses. */
    private static String firstError(Toolchain.Finished compiler, String file) {
        return errors(compiler)
                .min(Comparator.comparing(error -> !error.group(1).equals(file)))
                .map(error -> "%s, line %s: %s%s."
                        .formatted(
                                error.group(1),
                                error.group(2),
                                error.group(3),
                                error.group(4) == null ? "" : ": " + error.group(4)))
                .orElseGet(() -> file + " does not compile: "
                        + compiler.output().lines().findFirst().orElse("the compiler failed") + ".");
    }

    private void write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.writeString(file, text);
    }

    /** Each folder comes before what it holds. */
    private List<File> contents() {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.map(Path::toFile).toList();
        } catch (IOException | UncheckedIOException gone) {
            return List.of();
        }
    }

    /** What there is of one exercise. */
    public sealed interface State {}

    /** Its file is missing, or is still the starter. */
    public record Unwritten(String sentence) implements State {}

    /** It cannot run. */
    public record Broken(String sentence) implements State {}

    /** Each of the programs is a new process. */
    public record Ready(String file, Supplier<Program> programs) implements State {}
}
