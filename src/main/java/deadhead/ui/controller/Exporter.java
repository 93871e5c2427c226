package deadhead.ui.controller;

import deadhead.explain.Table;
import deadhead.figure.shapes.Figure;
import deadhead.io.exports.Exports;
import deadhead.io.page.RunPage;
import deadhead.io.solutions.SolutionFiles;
import deadhead.io.text.AtomicFiles;
import deadhead.io.text.Folders;
import deadhead.io.text.InputException;
import deadhead.model.Point;
import deadhead.trace.state.Run;
import deadhead.trace.state.SearchState;
import deadhead.ui.model.Focus;
import deadhead.ui.model.Workbench;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Writes what is on screen to files. Each export but the web page takes the moment and the node that are selected. */
public final class Exporter {
    private final Workbench model;
    private final Jobs jobs;
    private final Dialogs dialogs;

    Exporter(Workbench model, Jobs jobs, Dialogs dialogs) {
        this.model = model;
        this.jobs = jobs;
        this.dialogs = dialogs;
    }

    /** A figure as SVG, TikZ or PNG. The tree can also go out as DOT or VBC. */
    public void figure(String what, Figure figure, Supplier<BufferedImage> pixels, boolean isTree) {
        SearchState state = model.state();
        List<String> extensions = Stream.of(
                        Stream.of("svg", "png", "tex", "tikz"),
                        isTree ? Stream.of("dot", "vbc") : Stream.<String>empty())
                .flatMap(group -> group)
                .toList();
        ask(what, extensions).ifPresent(file -> {
            if (Folders.extension(file).equals("png")) {
                BufferedImage image = pixels.get();
                write(file, () -> AtomicFiles.write(file, out -> ImageIO.write(image, "png", out)));
            } else if (isTree && Exports.TREES.contains(Folders.extension(file))) {
                write(file, () -> Exports.tree(state, file));
            } else {
                write(file, () -> Exports.figure(figure, file));
            }
        });
    }

    public void table(String what, Table table) {
        ask(what, List.of("csv")).ifPresent(file -> write(file, () -> Exports.table(table, file)));
    }

    public void master() {
        Focus focus = model.focus();
        ask("node-" + focus.node().id(), List.of("lp"))
                .ifPresent(file -> write(file, () -> Exports.master(focus.state(), focus.node(), file)));
    }

    public void routes() {
        SearchState state = model.state();
        ask("routes", SolutionFiles.extensions(state.instance()))
                .ifPresent(file -> write(file, () -> Exports.routes(state, file)));
    }

    /** The run as far as it is known, whatever the moment on screen. */
    public void page() {
        Run run = model.session().run();
        List<Point> layout = model.positions();
        ask("run", List.of("html"))
                .ifPresent(file -> jobs.run(
                        "Writing " + Folders.name(file),
                        () -> RunPage.write(run, layout, file),
                        lacks -> model.messages.tell(("Exported as " + file + ". " + lacks).strip())));
    }

    private Optional<Path> ask(String what, List<String> extensions) {
        return dialogs.fileToSave("Export", model.session().instance().name() + "-" + what, extensions);
    }

    private void write(Path file, Writing writing) {
        jobs.run(
                "Writing " + Folders.name(file),
                () -> {
                    writing.run();
                    return file;
                },
                written -> model.messages.tell("Exported as " + written + "."));
    }

    private interface Writing {
        void run() throws InputException;
    }
}
