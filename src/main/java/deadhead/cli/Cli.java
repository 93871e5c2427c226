package deadhead.cli;

import deadhead.io.library.Bundled;
import deadhead.io.loading.Loaded;
import deadhead.io.loading.Overrides;
import deadhead.io.text.InputException;
import deadhead.lab.Lab;
import deadhead.model.Instance;
import deadhead.model.Units;
import deadhead.solver.SolverFailure;
import deadhead.trace.Settings;
import deadhead.ui.Launcher;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The command line. With no subcommand it opens the window. */
@Command(
        name = "deadhead",
        mixinStandardHelpOptions = true,
        versionProvider = Cli.Version.class,
        sortOptions = false,
        description =
                "Branch-cut-and-price for the Capacitated Arc Routing Problem. With no command, opens the window.",
        subcommands = {
            SolveCommand.class,
            CheckCommand.class,
            ConvertCommand.class,
            ExportCommand.class,
            BenchCommand.class,
            BoundsCommand.class,
            HomeworkCommand.class,
            LabCommand.class
        })
public final class Cli implements Callable<Integer> {
    static final int OK = 0;
    static final int WRONG_SOLUTION = 1;
    static final int BAD_INPUT = 2;
    static final int FAILURE = 3;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "An instance, a bundled one's name or a saved run to open.")
    private @Nullable Path file;

    @Mixin
    private final InstanceOptions instanceOptions = new InstanceOptions();

    @Mixin
    private final SolverOptions solverOptions = new SolverOptions();

    @Mixin
    private final LabOption labOption = new LabOption();

    private final Terminal terminal;

    private Cli(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void runAndExit(String... args) {
        // Numbers in files and messages have the same digits everywhere.
        Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
        Terminal terminal = Terminal.ofThisProcess();
        // With nothing to parse, the window need not wait for picocli.
        terminal.exit(
                args.length == 0 ? new Cli(terminal).openWindow(null, Overrides.NONE, null) : run(terminal, args));
    }

    /** Runs a command and returns its exit code. */
    static int run(Terminal terminal, String... args) {
        CommandLine.IFactory factory = new CommandLine.IFactory() {
            @Override
            public <K> K create(Class<K> type) throws Exception {
                boolean talks = Arrays.stream(type.getDeclaredConstructors())
                        .anyMatch(constructor ->
                                List.of(constructor.getParameterTypes()).equals(List.of(Terminal.class)));
                return talks
                        ? type.getDeclaredConstructor(Terminal.class).newInstance(terminal)
                        : CommandLine.defaultFactory().create(type);
            }
        };
        CommandLine line = new CommandLine(new Cli(terminal), factory)
                .setOut(terminal.out)
                .setErr(terminal.err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, arguments) -> terminal.fail(
                        BAD_INPUT,
                        "%s; see %s --help."
                                .formatted(
                                        e.getMessage(),
                                        e.getCommandLine().getCommandSpec().qualifiedName())))
                .setExecutionExceptionHandler((e, command, parsed) -> report(terminal, e));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            return terminal.fail(FAILURE, "Java ran out of memory; give it more with -Xmx.");
        } catch (LinkageError | StackOverflowError e) {
            return report(terminal, e);
        }
    }

    @Override
    public Integer call() throws InputException {
        solverOptions.settings(Settings.Preset.TEXTBOOK, Units.WHOLE);
        Overrides overrides = instanceOptions.overrides();
        Optional<Loaded> bundled = file == null ? Optional.empty() : Bundled.inPlaceOf(file, overrides);
        return openWindow(bundled.map(Loaded::instance).orElse(null), overrides, labOption.open(terminal));
    }

    private int openWindow(@Nullable Instance bundled, Overrides overrides, @Nullable Lab lab) {
        Optional<String> obstacle = Launcher.open(new Launcher.Request(
                bundled,
                bundled == null ? file : null,
                overrides,
                units -> solverOptions.settings(Settings.Preset.TEXTBOOK, units),
                solverOptions.namesAPreset(),
                lab));
        return obstacle.map(sentence -> terminal.fail(BAD_INPUT, sentence)).orElse(OK);
    }

    private static int report(Terminal terminal, Throwable e) {
        if (e instanceof InputException || e instanceof UsageException) {
            return terminal.fail(BAD_INPUT, String.valueOf(e.getMessage()));
        }
        return terminal.fail(FAILURE, "Internal failure: " + (e instanceof SolverFailure ? e.getMessage() : e) + ".");
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Deadhead "
                        + Objects.requireNonNullElse(
                                Cli.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
