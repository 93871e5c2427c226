package deadhead.ui.view.run;

import atlantafx.base.theme.Styles;
import deadhead.explain.Notation;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.Selection;
import deadhead.ui.controller.Controller;
import deadhead.ui.controller.LearnerChoices;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Controls;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;

/** The open nodes, the next one on top. Entries slide in, up and out. */
final class QueueView extends Pane {
    private static final Duration SLIDE = Duration.millis(260);

    private final Workbench model;
    private final LearnerChoices choices;
    private final Map<Integer, Button> entries = new HashMap<>();
    private final Map<Button, Timeline> motions = new HashMap<>();
    private final Label footer = Controls.styled(new Label(), Styles.TEXT_MUTED, "queue-footer");

    QueueView(Controller controller) {
        model = controller.model;
        choices = controller.choices;
        setId("queue");
        setMinHeight(0);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        getChildren().add(footer);
        Controls.onFocus(model, focus -> update());
        Controls.follow(this::update, heightProperty(), model.appearance.textSize);
    }

    private void update() {
        double pitch = 2.1 * model.appearance.textSize.get();
        List<NodeState> queue = model.state().queue();
        List<NodeState> listed = queue.subList(0, Math.min(queue.size(), Math.max(1, (int) (getHeight() / pitch) - 1)));
        Map<Integer, Button> leaving = new HashMap<>(entries);
        Notation say = new Notation(model.state().instance());
        // Room for the largest node number, and for a bound with its decimals.
        int digits = Integer.toString(model.state().nodes().size()).length()
                + say.cost(Math.floor(model.state().node(0).bound())).length()
                + 3;
        setPrefWidth(model.appearance.textSize.get() * (3 + 0.68 * digits));
        for (int place = 0; place < listed.size(); place++) {
            NodeState node = listed.get(place);
            double y = place * pitch + 2;
            Button entry = entries.computeIfAbsent(node.id(), id -> enter(id, y));
            leaving.remove(node.id());
            entry.setText(say.cost(node.bound()));
            entry.setAccessibleText("Node " + node.id() + ", bound " + entry.getText());
            entry.pseudoClassStateChanged(PseudoClass.getPseudoClass("next"), place == 0);
            entry.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("picked"),
                    node.id() == model.shown().id());
            slide(entry, 0, y, () -> {});
        }
        leaving.forEach((id, entry) -> {
            entries.remove(id);
            entry.setMouseTransparent(true);
            entry.pseudoClassStateChanged(PseudoClass.getPseudoClass("next"), false);
            slide(entry, -getWidth(), entry.getTranslateY(), () -> {
                getChildren().remove(entry);
                motions.remove(entry);
            });
        });
        footer.setText(
                queue.isEmpty()
                        ? "empty"
                        : queue.size() > listed.size() ? (queue.size() - listed.size()) + " more" : "");
        footer.setTranslateY(listed.size() * pitch + 2);
    }

    private Button enter(int id, double y) {
        Button entry = Controls.button(
                "queued-" + id,
                "",
                "Open node " + id + " and its lower bound. The solver's own order takes the top entry next.",
                () -> choices.pick(new Selection.OfNode(id)),
                "queue-entry");
        entry.setGraphic(Controls.styled(new Label(Integer.toString(id)), "queue-id"));
        entry.setLayoutX(4);
        entry.prefWidthProperty().bind(widthProperty().subtract(10));
        entry.setTranslateX(getWidth());
        entry.setTranslateY(y);
        getChildren().add(entry);
        return entry;
    }

    private void slide(Button entry, double x, double y, Runnable then) {
        Timeline motion = new Timeline(new KeyFrame(
                SLIDE,
                event -> then.run(),
                new KeyValue(entry.translateXProperty(), x, Interpolator.EASE_OUT),
                new KeyValue(entry.translateYProperty(), y, Interpolator.EASE_OUT)));
        Timeline earlier = motions.put(entry, motion);
        if (earlier != null) {
            earlier.stop();
        }
        motion.play();
    }
}
