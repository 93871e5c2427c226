package deadhead.cli;

import deadhead.explain.Notation;
import deadhead.homework.Assignment;
import deadhead.homework.HomeworkFolder;
import deadhead.io.instances.InstanceFiles;
import deadhead.io.library.Bundled;
import deadhead.io.loading.Loaded;
import deadhead.io.loading.Overrides;
import deadhead.io.text.InputException;
import deadhead.model.Instance;
import deadhead.question.Topic;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "homework",
        description = "Write sheets of questions, each on its own town, with a key and a question bank for Moodle.",
        mixinStandardHelpOptions = true,
        versionProvider = Cli.Version.class,
        sortOptions = false)
final class HomeworkCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FOLDER", description = "Where to write. It is made if it does not exist.")
    private Path folder = Path.of("");

    @Option(
            names = "--sheets",
            paramLabel = "N",
            description = "How many, up to " + Assignment.MOST_SHEETS + ". Default: " + Assignment.USUAL_SHEETS + ".")
    private int sheets = Assignment.USUAL_SHEETS;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same sheets. Default: 1.")
    private @Nullable Long seed;

    @Option(
            names = "--topics",
            paramLabel = "TOPIC",
            split = ",",
            description = "From master, pricing, cuts, bounds, branching, search and exam. Default: all.")
    private @Nullable Set<Topic> topics;

    @Option(
            names = "--instance",
            paramLabel = "FILE",
            description = "Ask about this instance. Default: a town for each sheet.")
    private @Nullable Path instance;

    @Option(names = "--overwrite", description = "Replace the files of earlier homework in the folder.")
    private boolean overwrite;

    private final Terminal terminal;

    HomeworkCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        terminal.tell(new HomeworkFolder(folder, assignment())
                .write(overwrite, done -> terminal.tell("[%d/%d] sheets made".formatted(done, sheets)), () -> false));
        if (seed == null) {
            terminal.tell(
                    "These sheets have the default seed, so any student can make their key. If the work counts, give one that"
                            + " nobody can guess, such as --seed " + Assignment.freshSeed() + ".");
        }
        return Cli.OK;
    }

    private Assignment assignment() throws InputException {
        Instance own = instance == null ? null : read(instance);
        try {
            return new Assignment(
                    Objects.requireNonNullElse(topics, EnumSet.allOf(Topic.class)),
                    sheets,
                    seed == null ? 1 : seed,
                    own);
        } catch (IllegalArgumentException e) {
            throw new UsageException(Notation.capitalised(e.getMessage() + "."));
        }
    }

    private static Instance read(Path file) throws InputException {
        Optional<Loaded> bundled = Bundled.inPlaceOf(file, Overrides.NONE);
        return (bundled.isPresent() ? bundled.get() : InstanceFiles.read(file, Overrides.NONE)).instance();
    }
}
