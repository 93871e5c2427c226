package deadhead.cli;

import deadhead.explain.Caveats;
import deadhead.explain.Notation;
import deadhead.io.loading.Loaded;
import deadhead.io.solutions.SolutionFiles;
import deadhead.io.text.InputException;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Verify a solution file, in HGS-CARP's layout or SUSTech's.",
        mixinStandardHelpOptions = true,
        versionProvider = Cli.Version.class,
        sortOptions = false)
final class CheckCommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "The instance: a file, or a bundled one's name, such as hard-choices.")
    private Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "SOLUTION", description = "The routes.")
    private Path solution = Path.of("");

    @Mixin
    private final InstanceOptions instanceOptions = new InstanceOptions();

    private final Terminal terminal;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException {
        Loaded loaded = instanceOptions.read(file, terminal);
        Instance instance = loaded.instance();
        SolutionFiles.Checked checked = SolutionFiles.check(instance, loaded.vertexIds(), Fleet.FREE, solution);
        checked.notes().forEach(note -> terminal.tell(solution + ": " + note));
        if (!checked.faults().isEmpty()) {
            terminal.out.println(
                    Terminal.plain(Caveats.after(String.join(System.lineSeparator(), checked.faults()), instance)));
            return Cli.WRONG_SOLUTION;
        }
        String verdict = "The solution holds: %s, cost %s."
                .formatted(
                        Notation.count(checked.solution().routes().size(), "route"),
                        new Notation(instance).cost((double) checked.solution().cost()));
        terminal.out.println(Caveats.after(verdict, instance));
        return Cli.OK;
    }
}
