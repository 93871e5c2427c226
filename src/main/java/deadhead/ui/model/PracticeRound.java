package deadhead.ui.model;

import deadhead.question.Exercise;
import deadhead.question.ExerciseSet;
import deadhead.question.Kind;
import deadhead.question.Topic;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The exercises that the learner goes through, and whether each answer so far was right. */
public record PracticeRound(ExerciseSet set, List<Boolean> marks) {
    public boolean isOver() {
        return marks.size() == set.exercises().size();
    }

    public Exercise current() {
        return set.exercises().get(marks.size());
    }

    public PracticeRound after(boolean right) {
        return new PracticeRound(
                set, Stream.concat(marks.stream(), Stream.of(right)).toList());
    }

    public List<Topic> topics() {
        return set.exercises().stream()
                .map(exercise -> exercise.kind().topic)
                .distinct()
                .toList();
    }

    /** The topic's questions that were answered in this way. */
    public List<Kind> answered(Topic topic, boolean right) {
        return IntStream.range(0, marks.size())
                .filter(i -> marks.get(i) == right)
                .mapToObj(i -> set.exercises().get(i).kind())
                .filter(kind -> kind.topic == topic)
                .toList();
    }
}
