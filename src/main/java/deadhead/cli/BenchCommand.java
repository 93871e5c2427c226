package deadhead.cli;

import deadhead.explain.Caveats;
import deadhead.io.runs.BenchFile;
import deadhead.io.runs.BenchId;
import deadhead.io.runs.BenchRow;
import deadhead.io.solutions.ResultJson;
import deadhead.io.text.Folders;
import deadhead.io.text.InputException;
import deadhead.lab.FolderLab;
import deadhead.model.Instance;
import deadhead.model.Units;
import deadhead.solver.common.Monitor;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.state.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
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

    @Parameters(
            paramLabel = "FILE|FOLDER",
            arity = "1..*",
            description = "Instances, folders of them, or the names of bundled ones.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object a line, as solve does, in place of the table.")
    private boolean json;

    @Option(
            names = "--csv",
            paramLabel = "FILE",
            description =
                    "Add each result to this table. What it already holds, for the same settings, is not solved again.")
    private @Nullable Path csv;

    @Mixin
    private final InstanceOptions instanceOptions = new InstanceOptions();

    @Mixin
    private final SolverOptions solverOptions = new SolverOptions();

    @Mixin
    private final LabOption labOption = new LabOption();

    private final Terminal terminal;

    BenchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        try (FolderLab lab = labOption.open(terminal)) {
            return bench(lab);
        }
    }

    /** A file that cannot be read is reported and passed over, and sets the exit code. */
    private int bench(@Nullable FolderLab lab) throws InputException {
        solverOptions.settings(Settings.Preset.EXACT, Units.WHOLE);
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            files.addAll(Files.isDirectory(path) ? Folders.files(path) : List.of(path));
        }
        BenchFile table = csv == null ? null : BenchFile.open(csv);
        if (!json) {
            terminal.out.println(BenchTable.header());
        }
        int code = Cli.OK;
        List<BenchRow> rows = new ArrayList<>();
        for (int i = 0; i < files.size() && !terminal.interrupted(); i++) {
            try {
                BenchRow row = measure(files.get(i), "[%d/%d] ".formatted(i + 1, files.size()), table, lab);
                rows.add(row);
                if (!json) {
                    terminal.out.println(Terminal.plain(BenchTable.line(row)));
                }
            } catch (InputException e) {
                code = terminal.fail(Cli.BAD_INPUT, String.valueOf(e.getMessage()));
            }
        }
        if (!rows.isEmpty()) {
            terminal.tell(BenchTable.summary(rows));
        }
        return code;
    }

    private BenchRow measure(Path file, String progress, @Nullable BenchFile table, @Nullable FolderLab lab)
            throws InputException {
        long start = System.nanoTime();
        String name = Folders.stem(file);
        Instance instance = instanceOptions.read(file, terminal).instance();
        Settings wanted = solverOptions.settings(Settings.Preset.EXACT, instance.units());
        Settings settings = lab == null ? wanted : lab.suit(wanted);
        String id = BenchId.of(lab == null ? name : name + lab.checksum(), instance, settings);
        Optional<BenchRow> known = table == null ? Optional.empty() : table.find(id);
        terminal.tell(progress + name + (known.isPresent() ? " is in the table already" : ""));
        if (known.isPresent()) {
            return known.get();
        }
        Result result =
                LabOption.solve(lab, Run.fresh(instance, settings), Monitor.silent(terminal::interrupted), terminal);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (json) {
            ResultJson.write(instance, result, seconds, terminal.out);
            terminal.out.println();
        }
        String caveats = Caveats.after("", instance);
        if (!caveats.isEmpty()) {
            terminal.tell(name + ": " + caveats);
        }
        BenchRow row = BenchRow.of(name, id, instance, settings, result, seconds);
        // A run cut short by Ctrl-C is no measurement, and must be made again on resuming.
        if (table != null && !terminal.interrupted()) {
            table.add(row);
        }
        return row;
    }
}
