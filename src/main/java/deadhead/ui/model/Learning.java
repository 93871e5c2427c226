package deadhead.ui.model;

import deadhead.lab.Lab;
import deadhead.model.Step;
import deadhead.trace.state.Selection;
import java.util.Optional;
import java.util.TreeSet;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableSet;

/** What the learner is busy with, beside the open run. */
public final class Learning {
    public final ObjectProperty<Optional<LessonPage>> lesson = new SimpleObjectProperty<>(Optional.empty());

    /** Whether the run is as the lesson's page left it. The narration is silent then, and speaks once the learner looks around. */
    public final BooleanProperty lessonSpeaks = new SimpleBooleanProperty();

    public final ObjectProperty<Optional<QuestionPage>> question = new SimpleObjectProperty<>(Optional.empty());

    /** The nodes or vertices of an answer that is being put together. */
    public final ObservableList<Selection> picked = FXCollections.observableArrayList();

    public final ObjectProperty<Optional<PracticeRound>> practice = new SimpleObjectProperty<>(Optional.empty());

    /** The set S that the learner or a lesson is forming. */
    public final ObservableSet<Integer> ownSet = FXCollections.observableSet(new TreeSet<>());
    /** The services of the route that the learner is pricing, in order. */
    public final ObservableList<Step> ownServices = FXCollections.observableArrayList();

    /** The parts that each new run uses. */
    public final ObjectProperty<Optional<Lab>> lab = new SimpleObjectProperty<>(Optional.empty());

    /** The two sides of a comparison, or none. */
    public final ObservableList<ComparedRun> compared = FXCollections.observableArrayList();
}
