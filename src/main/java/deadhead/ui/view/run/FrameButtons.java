package deadhead.ui.view.run;

import atlantafx.base.theme.Styles;
import deadhead.ui.controller.Controller;
import deadhead.ui.model.Detail;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Action;
import deadhead.ui.view.common.Controls;
import deadhead.walkthrough.frames.Walkthrough;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Goes through the frames of a walkthrough, one by one or to one of its sections. */
final class FrameButtons extends HBox {
    private final Workbench model;
    private final MenuButton sections =
            Controls.styled(Controls.explained(new MenuButton("Go to"), "Jump to a part of it"), "compact");
    private final Label count = Controls.styled(new Label(), "help");
    private final Button back;
    private final Button next;

    FrameButtons(Controller controller) {
        model = controller.model;
        getStyleClass().add("row");
        sections.setId("sections");
        back = Controls.iconButton(
                "frame-back", Feather.CHEVRON_UP, "The frame before (Up)", () -> controller.playback.turnFrames(-1));
        next = Controls.button(
                "frame-next",
                "Look closer",
                "The next frame (Down)",
                () -> controller.playback.turnFrames(1),
                "compact",
                Styles.ACCENT,
                Styles.BUTTON_OUTLINED);
        next.setGraphic(new FontIcon(Feather.CHEVRON_DOWN));
        count.setId("frame");
        count.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(sections, count, back, next);
        getChildren().forEach(child -> child.managedProperty().bind(child.visibleProperty()));
        Controls.follow(this::update, model.detail.shownProperty());
    }

    /** A walkthrough works its frames out only when asked, so nothing is asked until the user looks closer. */
    private void update() {
        Detail.Shown shown = model.detail.shown();
        Walkthrough walkthrough = shown.walkthrough();
        back.setVisible(shown.frame() > 0);
        sections.getItems().clear();
        if (walkthrough != null && model.detail.isLookingCloser()) {
            showInside(walkthrough, shown.frame());
        } else {
            next.setText(walkthrough != null && shown.frame() < walkthrough.stepFrames() - 1 ? "Next" : "Look closer");
            next.setDisable(walkthrough == null);
            next.setVisible(walkthrough != null && shown.pane() == Detail.Pane.WALKTHROUGH && walkthrough.hasMore());
            count.setText("");
        }
        sections.setVisible(!sections.getItems().isEmpty());
    }

    /** The record to browse is counted apart from the story, and the button that leads into it has its name. */
    private void showInside(Walkthrough walkthrough, int frame) {
        int story = walkthrough.mainFrames();
        count.setText(
                frame < story
                        ? (frame + 1) + " / " + story
                        : (frame + 1 - story) + " / " + (walkthrough.size() - story));
        next.setText("Next");
        next.setDisable(frame + 1 >= walkthrough.size());
        next.setVisible(true);
        for (Walkthrough.Section section : walkthrough.sections()) {
            sections.getItems()
                    .add(Action.of(
                                    "section-" + section.frame(),
                                    section.name(),
                                    "",
                                    () -> model.goToFrame(section.frame()))
                            .menuItem());
            if (section.frame() == story && frame + 1 == story) {
                next.setText(section.name());
            }
        }
    }
}
