package deadhead.cli;

import deadhead.explain.Caveats;
import deadhead.explain.Notation;
import deadhead.io.loading.Loaded;
import deadhead.io.loading.Size;
import deadhead.io.runs.RunFiles;
import deadhead.io.runs.SavedRun;
import deadhead.io.solutions.ResultJson;
import deadhead.io.solutions.SolutionFiles;
import deadhead.io.text.AtomicFiles;
import deadhead.io.text.InputException;
import deadhead.lab.Lab;
import deadhead.layout.MapLayout;
import deadhead.model.Instance;
import deadhead.model.Solution;
import deadhead.model.Units;
import deadhead.model.Vertex;
import deadhead.trace.Effort;
import deadhead.trace.Event;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.Thinning;
import deadhead.trace.state.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Solve an instance without a window.",
        mixinStandardHelpOptions = true,
        versionProvider = Cli.Version.class,
        sortOptions = false)
final class SolveCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            description = "The instance: a file, or a bundled one's name, such as hard-choices.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Print the result as JSON, and nothing else on standard output.")
    private boolean json;

    @Option(
            names = "--solution",
            paramLabel = "FILE",
            description =
                    "Also write the routes, in HGS-CARP's layout, SUSTech's for .sustech, or as a map for .geojson and .gpx.")
    private @Nullable Path solutionFile;

    @Option(
            names = "--save-run",
            paramLabel = "FILE",
            description = "Also write the whole run (.dhrun), to step through or export later.")
    private @Nullable Path runFile;

    @Option(
            names = "--start",
            paramLabel = "FILE",
            description = "Start from the routes in this solution file, which must pass the checker.")
    private @Nullable Path startFile;

    @Mixin
    private final InstanceOptions instanceOptions = new InstanceOptions();

    @Mixin
    private final SolverOptions solverOptions = new SolverOptions();

    @Mixin
    private final LabOption labOption = new LabOption();

    private final Terminal terminal;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        try (Lab lab = labOption.open(terminal)) {
            return solve(lab);
        }
    }

    private int solve(@Nullable Lab lab) throws InputException {
        long start = System.nanoTime();
        Loaded loaded = TimedReading.read(file, solverOptions.seconds(), () -> instanceOptions.read(file, terminal))
                .orElse(null);
        if (loaded == null) {
            return unread(start);
        }
        Instance instance = loaded.instance();
        Settings wanted = solverOptions.settings(Settings.Preset.EXACT, instance.units());
        Settings settings = lab == null ? wanted : lab.suit(wanted);
        checkOutputs(instance);
        Solution given = startFile == null ? null : startingRoutes(loaded, settings, startFile);
        if (Size.of(instance) == Size.GOOD_ROUTES || instance.isStreetMap()) {
            terminal.tell(Size.advice(instance));
        }
        List<Event> log = new ArrayList<>();
        Thinning thinning = Thinning.forThisHeap();
        Progress progress = new Progress(
                terminal,
                instance,
                settings,
                start,
                runFile == null ? event -> {} : event -> log.add(thinning.apply(event)));
        Result result = LabOption.solve(lab, Run.fresh(instance, settings).startingFrom(given), progress, terminal);
        double seconds = (System.nanoTime() - start) / 1e9;
        print(instance, result, seconds);
        if (runFile != null) {
            RunFiles.write(
                    new SavedRun(
                            new Run(instance, settings, given, List.of(), log), MapLayout.AUTOMATIC.place(instance)),
                    runFile);
            terminal.tell(runFile + ": wrote the whole run, in Deadhead's own format (.dhrun).");
        }
        if (solutionFile != null && result.best() == null) {
            terminal.tell("No routes are known, so " + solutionFile + " was not written.");
        } else if (solutionFile != null && result.best() != null) {
            SolutionFiles.write(instance, result.best(), seconds, solutionFile);
            terminal.tell(solutionFile + ": wrote the routes " + SolutionFiles.formatOf(solutionFile) + ".");
        }
        return Cli.OK;
    }

    private void print(Instance instance, Result result, double seconds) {
        if (json) {
            ResultJson.write(instance, result, seconds, terminal.out);
            terminal.out.println();
            String message = Caveats.after(result.message(), instance);
            if (!message.isEmpty()) {
                terminal.tell(message);
            }
        } else {
            summary(instance, result, seconds).forEach(line -> terminal.out.println(Terminal.plain(line)));
        }
    }

    /** All that is known of a file that was not read to its end is that no cost is negative. */
    private int unread(long start) {
        double seconds = (System.nanoTime() - start) / 1e9;
        Instance unknown = new Instance(
                String.valueOf(file.getFileName()), "", List.of(new Vertex("1", null)), List.of(), 0, 0, Units.WHOLE);
        String why = "The time limit was reached while the file was being read, so nothing was solved or written.";
        print(
                unknown,
                new Result(Result.Status.LIMIT, 0, 0, null, 0, 0, 0, why, seconds, new Effort(0, 0, 0, 0, null)),
                seconds);
        return Cli.OK;
    }

    /** Before the run, so that a night's work is not lost to a slip in a file's name. */
    private void checkOutputs(Instance instance) throws InputException {
        if (solutionFile != null) {
            checkOutput(solutionFile);
            SolutionFiles.checkFormat(instance, solutionFile);
        }
        if (runFile != null) {
            checkOutput(runFile);
            refuseSame(runFile, solutionFile, "--solution and --save-run both name this file; give each its own");
            refuseSame(runFile, startFile, "these are the routes to start from, which the run would overwrite");
        }
    }

    private void checkOutput(Path output) throws InputException {
        AtomicFiles.checkWritable(output);
        refuseSame(output, file, "this is the instance itself, which would be overwritten");
        refuseSame(
                output,
                instanceOptions.overrides().nodeList(),
                "this is the list of nodes, which would be overwritten");
    }

    private static void refuseSame(Path output, @Nullable Path other, String cause) throws InputException {
        if (other != null && AtomicFiles.wouldReplace(output, other)) {
            throw new InputException(output.toString(), cause);
        }
    }

    private Solution startingRoutes(Loaded loaded, Settings settings, Path routes) throws InputException {
        SolutionFiles.Checked checked =
                SolutionFiles.check(loaded.instance(), loaded.vertexIds(), settings.fleet(), routes);
        checked.notes().forEach(note -> terminal.tell(routes + ": " + note));
        if (!checked.faults().isEmpty()) {
            throw new InputException(routes.toString(), checked.faults().get(0));
        }
        return checked.solution();
    }

    private static List<String> summary(Instance instance, Result result, double seconds) {
        Notation say = new Notation(instance).withFileNames();
        String bound = say.cost(result.lowerBound());
        List<String> lines = new ArrayList<>();
        String verdict = instance.name() + ": "
                + switch (result.status()) {
                    case OPTIMAL -> "optimal at cost " + bound + ".";
                    case BOUND ->
                        "lower bound " + bound + ". "
                                + (result.message().isEmpty()
                                        ? "The search ended with no routes that cheap."
                                        : result.message());
                    case LIMIT -> "lower bound " + bound + ". " + result.message();
                    case INFEASIBLE -> "infeasible. " + result.message();
                };
        lines.add(Caveats.after(verdict, instance));
        lines.add("%s, %s and %s in %.2f s."
                .formatted(
                        Notation.count(result.nodes(), "node"),
                        Notation.count(result.columns(), "column"),
                        Notation.count(result.cuts(), "cut"),
                        seconds));
        if (result.best() != null) {
            lines.add("Best routes, cost " + say.cost((double) result.best().cost()) + " (services in order):");
            result.best()
                    .routes()
                    .forEach(route -> lines.add("  load %s, cost %s: %s"
                            .formatted(
                                    say.load(route.load(instance)),
                                    say.cost((double) route.cost(instance)),
                                    say.services(route))));
        }
        return lines;
    }
}
