package deadhead.ui.view;

import deadhead.figure.shapes.Figure;
import deadhead.figure.shapes.Mark;
import deadhead.figure.shapes.Page;
import deadhead.figure.shapes.Sketch;
import deadhead.ui.view.common.FigureView;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TabPane;
import javafx.scene.text.Text;

/** Finds what a reader of the window could not see whole. The inspector's tables are made to be scrolled, and are left out. */
final class Clipping {
    private Clipping() {}

    static List<String> in(Scene scene) {
        scene.getRoot().applyCss();
        scene.getRoot().layout();
        return visible(scene.getRoot()).flatMap(node -> faults(node, scene)).toList();
    }

    static List<Figure> figures(Scene scene) {
        return visible(scene.getRoot())
                .flatMap(node -> node instanceof FigureView view ? Stream.of(view.figure()) : Stream.empty())
                .toList();
    }

    private static Stream<Node> visible(Node node) {
        if (!node.isVisible() || node instanceof TabPane || node.getStyleClass().contains("queue")) {
            return Stream.empty();
        }
        return Stream.concat(
                Stream.of(node),
                node instanceof Parent parent
                        ? parent.getChildrenUnmodifiable().stream().flatMap(Clipping::visible)
                        : Stream.empty());
    }

    private static Stream<String> faults(Node node, Scene scene) {
        if (node instanceof ScrollPane pane) {
            double hidden = pane.getContent().getLayoutBounds().getHeight()
                    - pane.getViewportBounds().getHeight();
            return hidden > 1 ? Stream.of("scrolls by " + hidden) : Stream.empty();
        }
        if (node instanceof Labeled label
                && label.lookup(".text") instanceof Text shown
                && label.getText() != null
                && !label.getText().isEmpty()
                && !label.isMnemonicParsing()
                && !"departures".equals(label.getId())) {
            Bounds box = label.localToScene(label.getLayoutBounds());
            boolean outside = box.getMaxX() > scene.getWidth() + 1 || box.getMaxY() > scene.getHeight() + 1;
            return outside || !shown.getText().equals(label.getText())
                    ? Stream.of("cut off: " + label.getText())
                    : Stream.empty();
        }
        if (node instanceof FigureView view) {
            Figure figure = view.figure();
            return Stream.concat(
                    view.getHeight() < scene.getHeight() / 3
                            ? Stream.of(view.getId() + " is only " + view.getHeight() + " high")
                            : Stream.empty(),
                    figure.marks().stream()
                            .filter(mark -> mark instanceof Mark.Words words && isOff(words, figure.page()))
                            .map(mark -> "off the page: " + ((Mark.Words) mark).text()));
        }
        return Stream.empty();
    }

    private static boolean isOff(Mark.Words words, Page page) {
        double width = 0.88 * Sketch.width(words.text(), words.size());
        double right = words.anchor().x()
                + (words.align() == Mark.Align.START ? width : words.align() == Mark.Align.MIDDLE ? width / 2 : 0);
        return !words.text().isEmpty()
                && ((words.bold() && words.text().endsWith("…"))
                        || right > page.width()
                        || words.anchor().y() + 0.4 * words.size() > page.height());
    }
}
