package deadhead.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import deadhead.explain.Caveats;
import deadhead.explain.LadderWords;
import deadhead.explain.Notation;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Palette;
import deadhead.io.exports.Exports;
import deadhead.io.text.AtomicFiles;
import deadhead.io.text.Folders;
import deadhead.io.text.InputException;
import deadhead.io.text.Json;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.Units;
import deadhead.solver.study.LadderSolver;
import deadhead.trace.Settings;
import deadhead.trace.study.Ladder;
import deadhead.trace.study.Rung;
import deadhead.walkthrough.study.LadderSlides;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bounds",
        description = "Print the ladder of bounds: what each relaxation proves, and what it costs.",
        mixinStandardHelpOptions = true,
        versionProvider = Cli.Version.class,
        sortOptions = false)
final class BoundsCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The instance: a file, or a bundled one's name, such as far-bank.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Print the bounds as JSON, and nothing else on standard output.")
    private boolean json;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For the whole ladder. Default: 60.")
    private double seconds = 60;

    @Option(names = "--ng", paramLabel = "N", description = "The size of the ng-sets. Default: 8.")
    private int ng = Settings.textbook().pricing().ng();

    @Option(names = "--min-vehicles", paramLabel = "N", description = "Use at least N vehicles.")
    private int minVehicles;

    @Option(names = "--max-vehicles", paramLabel = "N", description = "Use at most N vehicles.")
    private int maxVehicles = Fleet.UNLIMITED;

    @Option(names = "--figure", paramLabel = "FILE", description = "Also draw the ladder, as .svg, .tex or .tikz.")
    private @Nullable Path figure;

    @Mixin
    private final InstanceOptions instanceOptions = new InstanceOptions();

    private final Terminal terminal;

    BoundsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        Settings settings = settings();
        Instance instance = instanceOptions.read(file, terminal).instance();
        if (figure != null) {
            if (!Exports.FIGURES.contains(Folders.extension(figure))) {
                throw InputException.unknownExtension(figure, Exports.FIGURES);
            }
            AtomicFiles.checkWritable(figure);
        }
        Ladder ladder =
                terminal.solving(() -> LadderSolver.solve(instance, settings, terminal::interrupted, grown -> {}));
        if (json) {
            terminal.out.println(json(ladder));
        } else {
            LadderWords words = new LadderWords(ladder, new Notation(instance).withFileNames());
            Stream.of(
                            Stream.of(LadderWords.TITLES),
                            Arrays.stream(Rung.values()).map(words::row),
                            Stream.of(words.top()))
                    .flatMap(rows -> rows)
                    .map(row -> "%-22s %12s %11s %8s %9s %12s"
                            .formatted(row.stream()
                                    .map(cell -> Terminal.plain(cell).replace("Δ =", "size"))
                                    .toArray()))
                    .forEach(line -> terminal.out.println(line.stripTrailing()));
        }
        Optional.of(Caveats.after("", instance))
                .filter(caveats -> !caveats.isEmpty())
                .ifPresent(terminal::tell);
        if (figure != null) {
            Exports.figure(LadderSlides.of(ladder).figure(0, List.of(), new Page(680, 280, Palette.LIGHT)), figure);
        }
        return Cli.OK;
    }

    private Settings settings() {
        try {
            return Settings.textbook().with(draft -> {
                draft.timeLimit = seconds;
                draft.ng = ng;
                draft.fleet = new Fleet(minVehicles, maxVehicles);
            });
        } catch (IllegalArgumentException e) {
            throw new UsageException(Notation.capitalised(e.getMessage() + "."));
        }
    }

    private static String json(Ladder ladder) {
        Units units = ladder.instance().units();
        ObjectNode all = JsonNodeFactory.instance
                .objectNode()
                .put("instance", ladder.instance().name())
                .put(
                        "cost",
                        ladder.best()
                                .map(best -> units.cost((double) best.cost()))
                                .orElse(null))
                .put("optimal", ladder.isOptimal());
        for (Rung rung : Rung.values()) {
            ObjectNode bound = all.withArrayProperty("bounds")
                    .addObject()
                    .put("name", rung.id())
                    .putNull("value");
            ladder.solved(rung)
                    .ifPresent(solved -> bound.put("value", units.cost(Math.rint(1e6 * solved.value()) / 1e6))
                            .put("rows", solved.rows())
                            .put("columns", solved.columns())
                            .put("labels", solved.labels()));
        }
        return Json.ascii(all);
    }
}
