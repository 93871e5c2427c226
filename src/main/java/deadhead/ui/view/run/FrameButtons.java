package deadhead.ui.view.run;

import atlantafx.base.theme.Styles;
import deadhead.ui.model.Detail;
import deadhead.ui.model.Workbench;
import deadhead.ui.view.common.Action;
import deadhead.ui.view.common.Controls;
import deadhead.walkthrough.frames.Walkthrough;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Goes through the frames of a walkthrough, one by one or to one of its sections. */
final class FrameButtons extends HBox {
    FrameButtons(Workbench model) {
        Detail detail = model.detail;
        getStyleClass().add("row");
        MenuButton sections =
                Controls.styled(Controls.explained(new MenuButton("Go to"), "Jump to a part of it"), "compact");
        sections.setId("sections");
        Button back = Controls.iconButton(
                "frame-back",
                Feather.CHEVRON_UP,
                "The frame before (Up)",
                () -> model.goToFrame(detail.shown().frame() - 1));
        Button next = Controls.button(
                "frame-next",
                "Look closer",
                "The next frame (Down)",
                () -> model.goToFrame(detail.shown().frame() + 1),
                "compact",
                Styles.ACCENT,
                Styles.BUTTON_OUTLINED);
        next.setGraphic(new FontIcon(Feather.CHEVRON_DOWN));
        Label count = Controls.styled(new Label(), "help");
        count.setId("frame");
        count.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(sections, count, back, next);
        getChildren().forEach(child -> child.managedProperty().bind(child.visibleProperty()));
        // A walkthrough may work its frames out only when asked, so nothing is asked until the user looks closer.
        Controls.follow(
                () -> {
                    Walkthrough walkthrough = detail.shown().walkthrough();
                    int frame = detail.shown().frame();
                    boolean inside = walkthrough != null
                            && detail.shown().pane() == Detail.Pane.WALKTHROUGH
                            && frame >= walkthrough.stepFrames();
                    next.setText(
                            inside || (walkthrough != null && frame < walkthrough.stepFrames() - 1)
                                    ? "Next"
                                    : "Look closer");
                    next.setDisable(walkthrough == null || (inside && frame + 1 >= walkthrough.size()));
                    next.setVisible(walkthrough != null && (inside || walkthrough.hasMore()));
                    back.setVisible(frame > 0);
                    count.setText(
                            inside && walkthrough != null
                                    ? (frame + 1) + " / "
                                            + (frame < walkthrough.mainFrames()
                                                    ? walkthrough.mainFrames()
                                                    : walkthrough.size())
                                    : "");
                    sections.getItems()
                            .setAll((inside && walkthrough != null
                                            ? walkthrough.sections()
                                            : List.<Walkthrough.Section>of())
                                    .stream()
                                            .map(section -> Action.of(
                                                            "section-" + section.frame(),
                                                            section.name(),
                                                            "",
                                                            () -> model.goToFrame(section.frame()))
                                                    .menuItem())
                                            .toList());
                    sections.setVisible(!sections.getItems().isEmpty());
                },
                detail.shownProperty());
    }
}
