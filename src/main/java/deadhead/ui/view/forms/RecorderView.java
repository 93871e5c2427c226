package deadhead.ui.view.forms;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import deadhead.lesson.Markup;
import deadhead.lesson.RecordedLesson;
import deadhead.lesson.RecordedLesson.Page;
import deadhead.ui.controller.Controller;
import deadhead.ui.controller.LessonRecorder;
import deadhead.ui.model.Recording;
import deadhead.ui.view.common.Action;
import deadhead.ui.view.common.Controls;
import deadhead.ui.view.common.LinkedText;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Under the run while a lesson is recorded: its pages, the text of one as it is typed and as it will look, and its question. */
public final class RecorderView extends BorderPane {
    private final Recording recording;
    private final LessonRecorder recorder;
    private final TextField title = Controls.explained(new TextField(), "The lesson's title");
    private final ListView<String> pages =
            Controls.styled(new ListView<>(), Styles.DENSE, Tweaks.EDGE_TO_EDGE, "pages");
    private final TextArea text = new TextArea();
    private final LinkedText preview;
    private final Label ourQuestion = Controls.paragraph("", "help");
    private final Label warning = Controls.paragraph("", "help", Styles.WARNING);
    private final QuestionFields question;

    /** True while the fields are being filled in, or while what was typed into them goes to the lesson. */
    private boolean busy;

    public RecorderView(Controller controller) {
        recording = controller.model.recording;
        recorder = controller.recorder;
        preview = new LinkedText("page-preview", controller.model.drawers);
        question = new QuestionFields(
                recorder::kindsOnOffer,
                recorder::whereOtherKindsAre,
                ask -> typed(() -> recorder.edit(page -> new Page(page.snapshot(), page.text(), ask))));
        getStyleClass().add("recorder");
        title.setId("lesson-title");
        title.setPrefColumnCount(16);
        ourQuestion.setId("our-question");
        pages.setId("pages");
        pages.setAccessibleText("The lesson's pages. Picking one shows its moment.");
        pages.setPlaceholder(
                Controls.paragraph("Step to a moment, pick what to show, and press Add a page.", "help", "story"));
        text.setId("page-text");
        text.setWrapText(true);
        text.setAccessibleText("The page's text. It takes bold, italics and LaTeX.");
        text.setPromptText("Text, with **bold**, *italics* and $a_{re} \\lambda_r$");

        title.textProperty().addListener((property, old, next) -> typed(() -> recorder.rename(next)));
        text.textProperty()
                .addListener((property, old, next) ->
                        typed(() -> recorder.edit(page -> new Page(page.snapshot(), next, page.question()))));
        pages.getSelectionModel().selectedIndexProperty().addListener((property, old, next) -> {
            if (!busy && next.intValue() >= 0) {
                recorder.show(next.intValue());
            }
        });

        ObservableValue<Boolean> hasPage = recording.page.map(index -> index.intValue() >= 0);
        GridPane body = new GridPane();
        body.addRow(
                0,
                pages,
                text,
                Controls.scrolling(Controls.styled(
                        new VBox(
                                preview,
                                Controls.shownWhile(
                                        ourQuestion, ourQuestion.textProperty().isNotEmpty()),
                                Controls.shownWhile(
                                        warning, warning.textProperty().isNotEmpty())),
                        "story")),
                question);
        for (double share : new double[] {19, 27, 26, 28}) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(share);
            body.getColumnConstraints().add(column);
        }
        RowConstraints row = new RowConstraints();
        row.setPercentHeight(100);
        body.getRowConstraints().add(row);
        Stream.of(text, question).forEach(field -> field.disableProperty().bind(hasPage.map(has -> !has)));
        setTop(header(hasPage));
        setCenter(Controls.styled(body, "body"));
        Controls.follow(this::update, recording.lesson, recording.page);
    }

    private Node header(ObservableValue<Boolean> hasPage) {
        Runnable add = () -> {
            recorder.addPage();
            text.requestFocus();
        };
        return Controls.styled(
                Controls.row(
                        Controls.button(
                                "add-page",
                                "Add a page",
                                "A new page of what the window shows now",
                                add,
                                "compact",
                                Styles.ACCENT),
                        Action.of(
                                        "retake",
                                        "",
                                        "Give this page what the window shows now, and keep its text",
                                        recorder::retake)
                                .when(hasPage)
                                .button("Use this view", null, "compact"),
                        Action.of("page-up", "", "Move this page up", () -> recorder.move(-1))
                                .when(hasPage)
                                .button("", Feather.ARROW_UP, "compact"),
                        Action.of("page-down", "", "Move this page down", () -> recorder.move(1))
                                .when(hasPage)
                                .button("", Feather.ARROW_DOWN, "compact"),
                        Action.of("remove-page", "", "Remove this page", recorder::remove)
                                .when(hasPage)
                                .button("", Feather.TRASH_2, "compact"),
                        Controls.spacer(),
                        title,
                        Action.of(
                                        "preview-lesson",
                                        "",
                                        "Play the lesson from this page, as a student gets it",
                                        recorder::preview)
                                .when(hasPage)
                                .button("Preview", null, "compact"),
                        Action.of("save-lesson", "", "Save it as one file, with its runs inside", recorder::save)
                                .when(recording.unsaved)
                                .button("Save", null, "compact"),
                        Action.of(
                                        "export-lesson",
                                        "",
                                        "Export it as one web page, for students with no Java",
                                        recorder::export)
                                .when(hasPage)
                                .button("As a web page…", null, "compact"),
                        Controls.iconButton("close-recorder", Feather.X, "Stop recording", recorder::close)),
                "panel-header");
    }

    private void typed(Runnable change) {
        if (!busy) {
            busy = true;
            change.run();
            busy = false;
        }
    }

    private void update() {
        RecordedLesson lesson = recording.lesson.get().orElse(null);
        if (lesson == null) {
            return;
        }
        Optional<Page> page = recording.currentPage();
        boolean typing = busy;
        busy = true;
        if (!typing) {
            title.setText(lesson.title());
            text.setText(page.map(Page::text).orElse(""));
            question.show(page.map(Page::question).orElse(null));
        }
        List<String> names = IntStream.range(0, lesson.pages().size())
                .mapToObj(i -> (i + 1) + ". "
                        + Markup.of(lesson.pages().get(i).text()).plain().replace('\n', ' '))
                .map(name -> name.length() > 24 ? name.substring(0, 23) + "…" : name)
                .toList();
        if (!names.equals(pages.getItems())) {
            pages.getItems().setAll(names);
        }
        pages.getSelectionModel().select(recording.page.get());
        busy = typing;

        Markup markup = Markup.of(text.getText());
        preview.show(markup);
        ourQuestion.setText(page.flatMap(Page::ourQuestion)
                .map(asked -> "With its own map and table, it asks: " + asked.text())
                .orElse(""));
        warning.setText(
                !markup.unknownCommands().isEmpty()
                        ? "Shown as typed: " + String.join(" ", markup.unknownCommands())
                        : page.filter(each -> each.question() != null
                                                && each.asked().isEmpty())
                                        .isPresent()
                                ? question.whyNotAsked()
                                : "");
    }
}
