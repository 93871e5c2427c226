package deadhead.cli;

import deadhead.explain.Notation;
import deadhead.explain.ReplyWords;
import deadhead.io.text.InputException;
import deadhead.lab.FolderLab;
import deadhead.lab.Lab;
import deadhead.solver.Solver;
import deadhead.solver.common.Monitor;
import deadhead.solver.supplied.SuppliedParts;
import deadhead.trace.Event;
import deadhead.trace.Reply;
import deadhead.trace.Result;
import deadhead.trace.state.Run;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --lab}, and what a run on the command line says of the parts. */
final class LabOption {
    @Option(
            names = "--lab",
            paramLabel = "FOLDER",
            description = "Use the parts that are written in this lab. This runs its code.")
    private @Nullable Path folder;

    /** Null without the option. A file that does not compile is reported, and the solver's own part takes its place. */
    @Nullable
    FolderLab open(Terminal terminal) throws InputException {
        if (folder == null) {
            return null;
        }
        FolderLab lab = FolderLab.open(folder);
        lab.faults().forEach(terminal::tell);
        terminal.tell(lab.summary());
        return lab;
    }

    /** Solves with the lab's parts, if there is one, and tells what they print and how they fared. */
    static Result solve(@Nullable Lab lab, Run run, Monitor monitor, Terminal terminal) {
        ReplyWords.Tally tally = new ReplyWords.Tally();
        Monitor reporting = new Monitor() {
            @Override
            public void publish(Event event) {
                monitor.publish(event);
                tally.add(event);
                Reply.in(event).ifPresent(reply -> report(reply, terminal));
            }

            @Override
            public double secondsUsed() {
                return monitor.secondsUsed();
            }

            @Override
            public boolean cancelled() {
                return monitor.cancelled();
            }
        };
        Result result = terminal.solving(() -> Solver.solve(
                run.instance(),
                run.settings(),
                run.given(),
                reporting,
                lab == null ? new SuppliedParts() : lab.start()));
        tally.lines().forEach(line -> terminal.tell(Notation.capitalised(line) + "."));
        return result;
    }

    private static void report(Reply reply, Terminal terminal) {
        reply.printed().lines().forEach(terminal::tell);
        if (!reply.failure().isEmpty()) {
            terminal.tell("%s stops, and the solver's own takes over. %s"
                    .formatted(Notation.capitalised(ReplyWords.name(reply.part())), reply.failure()));
        }
    }
}
