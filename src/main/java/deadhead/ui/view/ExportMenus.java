package deadhead.ui.view;

import deadhead.explain.NodeTables;
import deadhead.figure.ExportFigures;
import deadhead.figure.shapes.Figure;
import deadhead.ui.controller.Controller;
import deadhead.ui.controller.Exporter;
import deadhead.ui.model.Detail;
import deadhead.ui.model.Mode;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Action;
import deadhead.ui.view.common.CanvasPainter;
import deadhead.ui.view.common.Controls;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;

/** The menus that put the picture on screen into a file or onto the clipboard. */
final class ExportMenus {
    /** Pixels for each unit of a figure, enough for a slide. */
    private static final double SHARPNESS = 2.5;

    private static final double LONGEST_SIDE = 4000;

    private final Workbench model;
    private final Exporter exporter;
    private final MainView main;

    ExportMenus(Controller controller, MainView main) {
        model = controller.model;
        exporter = controller.exporter;
        this.main = main;
    }

    List<MenuItem> exports() {
        List<MenuItem> items = new ArrayList<>();
        items.add(Action.of("export-page", "The run, as a web page…", "", exporter::page)
                .when(model.mode.map(Mode::showsRun))
                .menuItem());
        items.add(new SeparatorMenuItem());
        for (Picture picture : pictures()) {
            Action export = Action.of("export-" + picture.id, picture.title + "…", "", () -> {
                        Figure figure = picture.figure.get();
                        exporter.figure(picture.id, figure, () -> pixels(render(figure)), picture.id.equals("tree"));
                    })
                    .when(picture.available);
            items.add((picture.id.equals("map") ? export.key(KeyCode.E, KeyCombination.SHORTCUT_DOWN) : export)
                    .menuItem());
        }
        items.addAll(List.of(
                new SeparatorMenuItem(),
                Action.of(
                                "export-table",
                                "The inspector's table, as CSV…",
                                "",
                                () -> exporter.table("table", main.run.inspector.table()))
                        .menuItem(),
                Action.of(
                                "export-nodes",
                                "All nodes, as CSV…",
                                "",
                                () -> exporter.table(
                                        "nodes",
                                        new NodeTables(
                                                        model.state(),
                                                        model.focus().node())
                                                .nodes()))
                        .menuItem(),
                Action.of("export-master", "This node's master, as LP…", "", exporter::master)
                        .when(Controls.when(model, focus -> focus.node().relaxation() != null))
                        .menuItem(),
                Action.of("export-routes", "The best routes…", "", exporter::routes)
                        .when(Controls.when(model, focus -> focus.state().best() != null))
                        .menuItem()));
        return items;
    }

    List<MenuItem> copies() {
        return pictures().stream()
                .map(picture -> Action.of(
                                "copy-" + picture.id,
                                picture.title,
                                "",
                                () -> Clipboard.getSystemClipboard()
                                        .setContent(Map.of(DataFormat.IMAGE, render(picture.figure.get()))))
                        .when(picture.available)
                        .menuItem())
                .toList();
    }

    private List<Picture> pictures() {
        ObservableValue<Boolean> run = model.mode.map(Mode::showsRun);
        return List.of(
                new Picture("map", "The map", main.run.map::figure, run),
                new Picture("tree", "The tree", main.run.tree::figure, run),
                new Picture(
                        "walkthrough",
                        "This frame of the walkthrough",
                        main.run.detail.walkthrough::figure,
                        model.detail.shownProperty().map(shown -> shown.pane() == Detail.Pane.WALKTHROUGH)),
                new Picture(
                        "formulation",
                        "The formulation",
                        () -> ExportFigures.formulation(
                                model.state(), model.shown(), model.focus().selection(), model.appearance.palette()),
                        run),
                new Picture(
                        "steps",
                        "The pseudocode",
                        () -> ExportFigures.pseudocode(model.state(), model.appearance.palette()),
                        run),
                new Picture("timeline", "The timeline", main.run.timeline::figure, run),
                new Picture(
                        "progress",
                        "This node's progress plot",
                        () -> ExportFigures.progress(
                                model.state(), model.focus().node(), model.appearance.palette()),
                        run),
                new Picture(
                        "comparison", "The comparison", main.comparison::figure, model.mode.isEqualTo(Mode.COMPARE)));
    }

    private static WritableImage render(Figure figure) {
        double scale = Math.min(
                SHARPNESS,
                LONGEST_SIDE / Math.max(figure.page().width(), figure.page().height()));
        Canvas canvas = new Canvas(
                Math.floor(scale * figure.page().width()),
                Math.floor(scale * figure.page().height()));
        CanvasPainter.paint(figure, canvas.getGraphicsContext2D(), scale);
        return canvas.snapshot(null, null);
    }

    private static BufferedImage pixels(WritableImage image) {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] argb = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
        BufferedImage copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        copy.setRGB(0, 0, width, height, argb, 0, width);
        return copy;
    }

    private record Picture(String id, String title, Supplier<Figure> figure, ObservableValue<Boolean> available) {}
}
