package deadhead.cli;

import deadhead.explain.Notation;
import deadhead.io.Folders;
import deadhead.io.InputException;
import deadhead.io.ResultJson;
import deadhead.model.Instance;
import deadhead.model.Units;
import deadhead.solver.Solver;
import deadhead.solver.common.Monitor;
import deadhead.trace.Event;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bench",
        description = "Solve many instances, and print a table like the chapter's.",
        mixinStandardHelpOptions = true,
        versionProvider = Cli.Version.class,
        sortOptions = false)
final class BenchCommand implements Callable<Integer> {
    private static final String ROW = "%-14s %-10s %10s %10s %10s %8s %6s %6s %8s";

    @Parameters(paramLabel = "FILE|FOLDER", arity = "1..*", description = "Instances, or folders of them.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object a line, as solve does, in place of the table.")
    private boolean json;

    @Mixin
    private final InstanceOptions instanceOptions = new InstanceOptions();

    @Mixin
    private final SolverOptions solverOptions = new SolverOptions();

    private final Terminal terminal;

    BenchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** A file that cannot be read is reported and passed over, and sets the exit code. */
    @Override
    public Integer call() throws InputException {
        solverOptions.settings(Settings.Preset.EXACT, Units.WHOLE);
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            files.addAll(Files.isDirectory(path) ? Folders.files(path) : List.of(path));
        }
        if (!json) {
            terminal.out.println(
                    ROW.formatted("Instance", "Status", "Root", "Bound", "Cost", "Routes", "Cuts", "Nodes", "Time"));
        }
        int code = Cli.OK;
        for (int i = 0; i < files.size() && !terminal.interrupted(); i++) {
            try {
                terminal.out.println(solve(files.get(i)));
            } catch (InputException e) {
                code = terminal.fail(Cli.BAD_INPUT, String.valueOf(e.getMessage()));
            }
        }
        return code;
    }

    private String solve(Path file) throws InputException {
        long start = System.nanoTime();
        Instance instance = instanceOptions.read(file, terminal);
        Settings settings = solverOptions.settings(Settings.Preset.EXACT, instance.units());
        Result result = terminal.solving(() -> Solver.solve(instance, settings, new Monitor() {
            @Override
            public void publish(Event event) {}

            @Override
            public boolean cancelled() {
                return terminal.interrupted();
            }
        }));
        double seconds = (System.nanoTime() - start) / 1e9;
        Notation say = new Notation(instance);
        return json
                ? ResultJson.write(instance, result, seconds)
                : Terminal.plain(ROW.formatted(
                        Folders.stem(file),
                        result.status().name().toLowerCase(Locale.ROOT),
                        say.cost(result.rootBound()),
                        say.cost(result.lowerBound()),
                        result.best() == null
                                ? "-"
                                : say.cost((double) result.best().cost()),
                        result.columns(),
                        result.cuts(),
                        result.nodes(),
                        "%.2f".formatted(seconds)));
    }
}
