package deadhead.ui.view.run;

import atlantafx.base.theme.Styles;
import deadhead.explain.Notation;
import deadhead.question.Topic;
import deadhead.ui.model.PracticeRound;
import deadhead.ui.view.common.Controls;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.GridPane;

/** The end of a round of practice: the score in each topic, and the questions that were missed. */
final class RoundScoreView extends GridPane {
    RoundScoreView(PracticeRound round) {
        setId("round-score");
        getStyleClass().add("round-score");
        long right = round.marks().stream().filter(mark -> mark).count();
        add(
                Controls.styled(
                        new Label(
                                "%d of %d right".formatted(right, round.marks().size())),
                        Styles.TITLE_2),
                0,
                0,
                4,
                1);
        for (Topic topic : round.topics()) {
            int got = round.answered(topic, /* right= */ true).size();
            List<String> missed = round.answered(topic, /* right= */ false).stream()
                    .map(kind -> "“" + kind.title + "”")
                    .toList();
            addRow(
                    getRowCount(),
                    Controls.styled(new Label(topic.title), Styles.TEXT_BOLD),
                    new ProgressBar((double) got / (got + missed.size())),
                    new Label("%d of %d".formatted(got, got + missed.size())),
                    Controls.styled(
                            new Label(missed.isEmpty() ? "" : "Missed " + Notation.list(missed)), Styles.TEXT_MUTED));
        }
    }
}
