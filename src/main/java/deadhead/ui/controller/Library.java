package deadhead.ui.controller;

import deadhead.explain.Notation;
import deadhead.io.FileKind;
import deadhead.io.instances.InstanceFiles;
import deadhead.io.library.ClassicDownload;
import deadhead.io.library.Proxies;
import deadhead.io.library.Published;
import deadhead.io.loading.IncompleteInput;
import deadhead.io.loading.Overrides;
import deadhead.io.text.Folders;
import deadhead.io.text.InputException;
import deadhead.model.Instance;
import deadhead.ui.model.LibraryListing;
import deadhead.ui.model.Messages;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javafx.concurrent.Task;

/** Finds instances to open: any folder, and the classic sets, which it downloads when asked. */
public final class Library {
    /** Larger files are listed without being read. */
    private static final long SUMMARISED_BYTES = 200_000;

    private final LibraryListing listing;
    private final Messages messages;
    private final Jobs jobs;
    private final Dialogs dialogs;

    private final Path classics;

    Library(LibraryListing listing, Messages messages, Jobs jobs, Dialogs dialogs, Path userFolder) {
        this.listing = listing;
        this.messages = messages;
        this.jobs = jobs;
        this.dialogs = dialogs;

        classics = userFolder.resolve("classic");
        listing.hasClassics.set(Files.isDirectory(classics));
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
                    listing.hasClassics.set(true);
                    messages.tell("%s from CARPData.jl are now in %s."
                            .formatted(Notation.count(count, "instance"), classics));
                    browseClassics();
                });
    }

    private void browse(Path folder) {
        jobs.run(
                "Reading " + Folders.name(folder),
                () -> Folders.files(folder).stream()
                        .filter(file -> !Folders.name(file).equals("LICENSE"))
                        .takeWhile(file -> !Thread.currentThread().isInterrupted())
                        .map(file -> new LibraryListing.Item(file, summary(file)))
                        .toList(),
                items -> {
                    listing.folder.setAll(items);
                    listing.folderTitle.set(Notation.count(items.size(), "file") + " in " + folder);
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
