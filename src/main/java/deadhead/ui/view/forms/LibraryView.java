package deadhead.ui.view.forms;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import deadhead.explain.Notation;
import deadhead.figure.ExportFigures;
import deadhead.io.library.Bundled;
import deadhead.io.library.ClassicDownload;
import deadhead.io.text.Folders;
import deadhead.layout.MapLayout;
import deadhead.model.Instance;
import deadhead.ui.controller.Controller;
import deadhead.ui.controller.Library;
import deadhead.ui.model.Drawer;
import deadhead.ui.model.LibraryListing;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Controls;
import deadhead.ui.view.common.Pages;
import deadhead.ui.view.common.PlotView;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Our own instances, the recent files, and the files of any folder or of the classic sets. */
public final class LibraryView extends BorderPane {
    private final Controller controller;
    private final Workbench model;

    public LibraryView(Controller controller) {
        this.controller = controller;
        model = controller.model;
        Pages pages = new Pages();
        pages.add("Our instances", "Small towns made for teaching.", Controls.scrolling(ours()), () -> {});
        pages.add(
                "Recent",
                "The files that you opened last.",
                files(
                        "recent-files",
                        model.library.recent,
                        file -> file,
                        file -> String.valueOf(file.getParent()),
                        "No file has been opened yet."),
                () -> {});
        pages.add(
                "Classic sets and folders",
                "The benchmark instances of the literature, or any folder of yours.",
                folders(),
                () -> {});
        setCenter(Controls.panel(
                "LIBRARY",
                pages,
                Controls.iconButton(
                        "close-library", Feather.X, "Close the library", () -> model.drawers.open.set(Drawer.NONE))));
        getStyleClass().add("drawer");
    }

    private Node ours() {
        VBox cards = Controls.styled(new VBox(), "cards");
        for (Instance instance : Bundled.all()) {
            PlotView thumbnail = Controls.styled(
                    new PlotView(
                            model.appearance,
                            "Map of " + instance.name(),
                            page -> ExportFigures.thumbnail(instance, MapLayout.AUTOMATIC.place(instance), page)),
                    "thumbnail");
            VBox words = new VBox(
                    Controls.styled(
                            new Label(instance.name() + ", "
                                    + Notation.count(instance.edges().size(), "street")),
                            Styles.TEXT_BOLD),
                    Controls.paragraph(instance.comment()));
            Button card = Controls.button(
                    "library-" + instance.name(),
                    "",
                    "Open " + instance.name() + ". " + instance.comment(),
                    () -> controller.opener.open(instance),
                    "card-button");
            HBox content = Controls.row(thumbnail, words);
            content.prefWidthProperty().bind(widthProperty().subtract(model.appearance.textSize.multiply(4)));
            content.getStyleClass().add("card-content");
            card.setGraphic(content);
            cards.getChildren().add(card);
        }
        return cards;
    }

    private Node folders() {
        Library library = controller.library;
        Button download = Controls.button(
                "download-classics",
                "Download the classic sets",
                "Fetch them from the public repository CARPData.jl on GitHub (MIT licence)",
                () -> library.downloadClassics(ClassicDownload.ARCHIVE),
                Styles.ACCENT,
                "compact");
        download.disableProperty().bind(Bindings.isNotEmpty(model.messages.jobs));
        Label title = Controls.paragraph("", "help");
        title.textProperty().bind(model.library.folderTitle);
        HBox buttons = Controls.row(
                Controls.shownWhile(download, model.library.hasClassics.not()),
                Controls.shownWhile(
                        Controls.button(
                                "browse-classics",
                                "The classic sets",
                                "List the downloaded instances",
                                library::browseClassics,
                                "compact"),
                        model.library.hasClassics),
                Controls.button(
                        "browse-folder",
                        "Browse a folder…",
                        "List the instances in a folder of yours",
                        library::chooseFolder,
                        "compact"));
        return new BorderPane(
                files(
                        "folder-files",
                        model.library.folder,
                        LibraryListing.Item::file,
                        LibraryListing.Item::summary,
                        "The classic sets (gdb, val, egl and others) are other people's work, so they do not come with Deadhead. They are downloaded only when you ask."),
                Controls.styled(new VBox(buttons, title), "story"),
                null,
                null,
                null);
    }

    private <T> ListView<T> files(
            String id, ObservableList<T> items, Function<T, Path> file, Function<T, String> summary, String whenEmpty) {
        ListView<T> list = Controls.styled(new ListView<>(items), Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        list.setId(id);
        list.setAccessibleText("Files. Enter opens the selected one.");
        list.setPlaceholder(Controls.paragraph(whenEmpty, Styles.TEXT_MUTED, "story"));
        list.setCellFactory(unused -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setGraphic(
                        item == null
                                ? null
                                : Controls.row(
                                        Controls.styled(new Label(Folders.name(file.apply(item))), Styles.TEXT_BOLD),
                                        Controls.styled(new Label(summary.apply(item)), Styles.TEXT_MUTED)));
                setOnMouseClicked(event -> Optional.ofNullable(item).map(file).ifPresent(controller.opener::open));
            }
        });
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                        .map(file)
                        .ifPresent(controller.opener::open);
            }
        });
        return list;
    }
}
