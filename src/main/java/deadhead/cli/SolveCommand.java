package deadhead.cli;

import deadhead.explain.Notation;
import deadhead.io.AtomicFiles;
import deadhead.io.HgsSolution;
import deadhead.io.InputException;
import deadhead.io.ResultJson;
import deadhead.model.Instance;
import deadhead.solver.Solver;
import deadhead.trace.Result;
import deadhead.trace.Settings;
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
    @Parameters(paramLabel = "FILE", description = "The instance.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Print the result as JSON, and nothing else on standard output.")
    private boolean json;

    @Option(names = "--solution", paramLabel = "FILE", description = "Also write the routes.")
    private @Nullable Path solutionFile;

    @Mixin
    private final InstanceOptions instanceOptions = new InstanceOptions();

    @Mixin
    private final SolverOptions solverOptions = new SolverOptions();

    private final Terminal terminal;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        long start = System.nanoTime();
        Instance instance = instanceOptions.read(file, terminal);
        Settings settings = solverOptions.settings(Settings.Preset.EXACT, instance.units());
        if (solutionFile != null) {
            AtomicFiles.checkWritable(solutionFile);
        }
        Result result = terminal.solving(
                () -> Solver.solve(instance, settings, new Progress(terminal, instance, settings, event -> {})));
        double seconds = (System.nanoTime() - start) / 1e9;
        if (json) {
            terminal.out.println(ResultJson.write(instance, result, seconds));
            if (!result.message().isEmpty()) {
                terminal.tell(result.message());
            }
        } else {
            summary(instance, result, seconds).forEach(line -> terminal.out.println(Terminal.plain(line)));
        }
        if (solutionFile != null && result.best() == null) {
            terminal.tell("No routes are known, so " + solutionFile + " was not written.");
        } else if (solutionFile != null && result.best() != null) {
            AtomicFiles.write(solutionFile, HgsSolution.write(instance, result.best(), seconds));
        }
        return Cli.OK;
    }

    private static List<String> summary(Instance instance, Result result, double seconds) {
        Notation say = new Notation(instance);
        String bound = say.cost(result.lowerBound());
        List<String> lines = new ArrayList<>();
        lines.add(instance.name() + ": "
                + switch (result.status()) {
                    case OPTIMAL -> "optimal at cost " + bound + ".";
                    case BOUND -> "lower bound " + bound + ". The search ended with no routes that cheap.";
                    case LIMIT -> "lower bound " + bound + ". " + result.message();
                    case INFEASIBLE -> "infeasible. " + result.message();
                });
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
