package deadhead.ui.controller;

import deadhead.explain.Notation;
import deadhead.io.ClassicDownload;
import deadhead.io.FileKind;
import deadhead.io.Folders;
import deadhead.io.IncompleteInput;
import deadhead.io.InputException;
import deadhead.io.InstanceFiles;
import deadhead.io.Overrides;
import deadhead.io.Proxies;
import deadhead.io.Published;
import deadhead.model.Instance;
import deadhead.ui.model.Notice;
import deadhead.ui.model.Shelves;
import deadhead.ui.model.Workbench;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javafx.concurrent.Task;

/** Finds instances to open: any folder, and the classic sets, which it downloads when asked. */
public final class Library {
    /** Larger files are listed without being read. */
    private static final long SUMMARISED_BYTES = 200_000;

    private final Workbench model;
    private final Jobs jobs;
    private final Dialogs dialogs;

    private final Path classics;

    Library(Workbench model, Jobs jobs, Dialogs dialogs, Path userFolder) {
        this.model = model;
        this.jobs = jobs;
        this.dialogs = dialogs;

        classics = userFolder.resolve("classic");
        model.shelves.hasClassics.set(Files.isDirectory(classics));
    }

    public void chooseFolder() {
        dialogs.folder("Browse a folder of instances").ifPresent(this::browse);
    }

    public void browseClassics() {
        browse(classics);
    }

    /** The only use that Deadhead makes of the network. */
    public void downloadClassics(URI archive) {
        jobs.start(
                new Task<Integer>() {
                    {
                        updateTitle("Downloading the classic instances");
                    }

                    @Override
                    protected Integer call() throws InputException {
                        return ClassicDownload.download(
                                archive,
                                Proxies.ofThisComputer(),
                                classics,
                                done -> updateMessage(Notation.count(done / 1024, "kilobyte")));
                    }
                },
                count -> {
                    model.shelves.hasClassics.set(true);
                    model.notice.set(new Notice(
                            "%s from CARPData.jl are now in %s.".formatted(Notation.count(count, "instance"), classics),
                            false));
                    browseClassics();
                });
    }

    private void browse(Path folder) {
        jobs.run(
                "Reading " + Folders.name(folder),
                () -> Folders.files(folder).stream()
                        .filter(file -> !Folders.name(file).equals("LICENSE"))
                        .takeWhile(file -> !Thread.currentThread().isInterrupted())
                        .map(file -> new Shelves.Item(file, summary(file)))
                        .toList(),
                items -> {
                    model.shelves.folder.setAll(items);
                    model.shelves.folderTitle.set(Notation.count(items.size(), "file") + " in " + folder);
                });
    }

    private static String summary(Path file) {
        try {
            if (file.toFile().length() > SUMMARISED_BYTES || FileKind.of(file) != FileKind.INSTANCE) {
                return FileKind.of(file) == FileKind.INSTANCE
                        ? "a large file"
                        : "a " + FileKind.of(file).name().toLowerCase(Locale.ROOT);
            }
            Instance instance = InstanceFiles.read(file, Overrides.NONE).instance();
            return Notation.count(instance.requiredEdges().size(), "required edge")
                    + Published.of(instance)
                            .map(published -> "; published " + published.bounds())
                            .orElse("");
        } catch (IncompleteInput e) {
            return "a graph to import";
        } catch (InputException e) {
            return "cannot be opened; pick it to see why";
        }
    }
}
