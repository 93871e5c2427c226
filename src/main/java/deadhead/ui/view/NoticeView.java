package deadhead.ui.view;

import deadhead.ui.model.Messages;
import deadhead.ui.model.Notice;
import deadhead.ui.view.common.Controls;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.ListChangeListener;
import javafx.concurrent.Task;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;

/** An error or a remark, and the progress of long work. */
final class NoticeView extends VBox {
    NoticeView(Messages messages) {
        Label text = Controls.paragraph("");
        text.setId("notice");
        text.textProperty().bind(messages.notice.map(Notice::text));
        HBox notice = Controls.styled(
                Controls.row(
                        text,
                        Controls.spacer(),
                        Controls.iconButton("dismiss", Feather.X, "Dismiss this message", () -> messages.clear())),
                "notice");
        Controls.follow(
                () -> notice.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("error"),
                        messages.notice.get().error()),
                messages.notice);
        setPickOnBounds(false);
        setAlignment(Pos.CENTER);
        setVgrow(notice, Priority.ALWAYS);
        getStyleClass().add("notices");
        VBox jobs = new VBox();
        messages.jobs.addListener((ListChangeListener<Task<?>>) change -> jobs.getChildren()
                .setAll(messages.jobs.stream().map(NoticeView::progress).toList()));
        getChildren().addAll(Controls.shownWhile(notice, text.textProperty().isNotEmpty()), jobs);
    }

    /** It appears only after a moment, so that it does not flash up for quick work. */
    private static Node progress(Task<?> job) {
        Label title = new Label();
        title.textProperty().bind(job.titleProperty().concat("… ").concat(job.messageProperty()));
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(job.progressProperty());
        BooleanProperty slow = new SimpleBooleanProperty();
        PauseTransition wait = new PauseTransition(Duration.millis(350));
        wait.setOnFinished(event -> slow.set(true));
        wait.play();
        return Controls.shownWhile(
                Controls.styled(
                        Controls.row(
                                title,
                                bar,
                                Controls.spacer(),
                                Controls.button("cancel-job", "Cancel", "Stop this work", job::cancel, "compact")),
                        "notice"),
                slow);
    }
}
